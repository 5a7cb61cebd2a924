package org.cuteforce.parse.internal;

import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.model.internal.Templates;

/** Computes the keys of a state's features. Not thread-safe. */
public final class StateFeatures {
  private final Templates templates;
  private final StateReader reader;
  private final boolean readsBuffer;
  private final long[] hashes;
  private final long[] keys;

  /** Creates the scratch memory for templates over {@link StateAtom}s. */
  public StateFeatures(Templates templates, Supertags supertags) {
    this.templates = templates;
    reader = new StateReader(supertags);
    readsBuffer = templates.table().indexOf('Q') >= 0;
    hashes = templates.newHashes();
    keys = new long[templates.size()];
  }

  /** Returns a key for each template. They stay valid until the next call. */
  public long[] of(Configuration state) {
    templates.extract(readsBuffer ? reader.read(state) : reader.readStack(state), hashes, keys);
    return keys;
  }
}
