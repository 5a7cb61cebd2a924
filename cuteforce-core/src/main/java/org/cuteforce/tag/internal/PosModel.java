package org.cuteforce.tag.internal;

import java.util.List;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * The POS tagger's model. A tag's class is its index, and its {@link Word#pos} one more.
 *
 * @param tags the Penn tags
 * @param certain the class of each frequent word that has only one, by the word's key
 * @param linear the weights over {@link WordAtom}s
 */
public record PosModel(List<String> tags, Index certain, LinearModel linear) {
  public static PosModel read(ModelInput in) {
    return new PosModel(
        List.of(in.readStrings()), Index.read(in), LinearModel.read(in, WordAtom.class));
  }

  /** Creates one worker's tagger. */
  public PosTagger newTagger() {
    return new LinearPosTagger(this);
  }

  public void write(ModelOutput out) {
    out.write(tags.toArray(new String[0]));
    certain.write(out);
    linear.write(out);
  }
}
