package org.cuteforce.derivation;

import java.util.List;
import org.cuteforce.text.Sentence;

/**
 * All that the pipeline found in one sentence. Immutable.
 *
 * @param sentence the text and its tokens
 * @param posTags one Penn tag for each token
 * @param derivation the HPSG derivation
 */
public record Analysis(Sentence sentence, List<String> posTags, Derivation derivation) {
  /** Checks that each token has a tag. */
  public Analysis {
    posTags = List.copyOf(posTags);
    if (posTags.size() != sentence.tokens().size()) {
      throw new IllegalArgumentException(
          posTags.size() + " tags for " + sentence.tokens().size() + " tokens");
    }
  }
}
