package org.cuteforce.train.corpus;

import java.util.List;

/**
 * A gold tree in the style of the Penn Treebank. Immutable.
 *
 * @param tags one for each word
 * @param brackets the phrases, each after those that it holds
 */
public record PennTree(List<String> words, List<String> tags, List<Bracket> brackets) {
  /** A phrase from one word up to, and without, another. */
  public record Bracket(String label, int from, int to) {}

  /** Copies the lists. */
  public PennTree {
    words = List.copyOf(words);
    tags = List.copyOf(tags);
    brackets = List.copyOf(brackets);
  }

  /** Returns the words with spaces between them, which is a parser's input. */
  public String text() {
    return String.join(" ", words);
  }

  /**
   * Returns whether a code point is a letter or a numeral of any kind, which spans are counted in.
   */
  public static boolean isAlphanumeric(int codePoint) {
    int type = Character.getType(codePoint);
    return Character.isLetterOrDigit(codePoint)
        || type == Character.LETTER_NUMBER
        || type == Character.OTHER_NUMBER;
  }
}
