package org.cuteforce.entity.internal;

import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.model.internal.Templates;

/**
 * What is learned about coreference. Immutable.
 *
 * @param alone the features of the option that a mention stands for something new
 * @param linked those of the option that it stands for a known entity
 */
public record CoreferenceModel(Lexicon lexicon, Templates alone, Templates linked, Ranker ranker) {
  public static CoreferenceModel read(ModelInput in) {
    return new CoreferenceModel(
        Lexicon.read(in),
        new Templates(LinkAtom.class, in.readString()),
        new Templates(LinkAtom.class, in.readString()),
        Ranker.read(in));
  }

  public void write(ModelOutput out) {
    lexicon.write(out);
    out.write(alone.table());
    out.write(linked.table());
    ranker.write(out);
  }

  /** Begins a document. */
  public Resolver resolver() {
    return new Resolver(alone, linked, (mention, options) -> ranker.chances(options));
  }
}
