package org.cuteforce.train.internal.corpus;

import java.util.List;
import org.cuteforce.text.Sentence;
import org.cuteforce.ud.UdWord;

/**
 * A sentence with what a corpus or a teacher says of its tokens. Immutable.
 *
 * @param words one for each token, or none
 * @param depth how much of them is to be learned
 * @param marks one for each token, or none
 */
public record Annotation(Sentence sentence, List<UdWord> words, Depth depth, List<Mark> marks) {

  /** Each takes in those before it. */
  public enum Depth {
    NONE,
    TAGS,
    /** The heads and the relations, of a treebank whose other conventions are not the model's. */
    TREE,
    FEATURES
  }

  /** Returns a sentence of which only the names are known. */
  public static Annotation ofNames(Sentence sentence, List<Mark> marks) {
    return new Annotation(sentence, List.of(), Depth.NONE, marks);
  }

  public boolean has(Depth wanted) {
    return depth.compareTo(wanted) >= 0;
  }

  /** Returns the same for a text of the same length. */
  public Annotation over(String text) {
    return new Annotation(new Sentence(text, 0, sentence.tokens()), words, depth, marks);
  }
}
