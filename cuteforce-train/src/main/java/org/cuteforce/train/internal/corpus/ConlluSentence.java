package org.cuteforce.train.internal.corpus;

import java.util.List;
import org.cuteforce.text.Sentence;

/**
 * A sentence of a CoNLL-U file. Immutable.
 *
 * @param sentence its text, with the gold tokens
 * @param tags the XPOS tag of each token
 * @param startsParagraph whether a paragraph or a document starts here
 */
public record ConlluSentence(Sentence sentence, List<String> tags, boolean startsParagraph) {
  /** Checks that each token has a tag. */
  public ConlluSentence {
    tags = List.copyOf(tags);
    if (tags.size() != sentence.tokens().size()) {
      throw new IllegalArgumentException(
          tags.size() + " tags for " + sentence.tokens().size() + " tokens");
    }
  }
}
