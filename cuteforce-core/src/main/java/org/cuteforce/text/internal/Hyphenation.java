package org.cuteforce.text.internal;

import org.cuteforce.text.internal.WordFacts.Fact;

/**
 * Tells a word that was broken at a line's end ({@code ap-proved}) from a compound that happens to
 * be ({@code well-known}). Stateless and thread-safe.
 */
public final class Hyphenation {
  private static final char SOFT = 0xAD;

  /** No half of a word, and no indentation, is longer. */
  private static final int REACH = 80;

  private Hyphenation() {}

  /** Returns whether a word may be broken with this character. */
  public static boolean isHyphen(int c) {
    return c == '-' || c == SOFT || c == 0x2010;
  }

  /**
   * Returns where the word goes on that is broken at {@code at}, or {@code at} if none is. It reads
   * from {@code from} to {@code limit} at most.
   */
  public static int resumption(CharSequence text, int from, int at, int limit) {
    if (!isHyphen(text.charAt(at)) || at == from || !isLetter(text.charAt(at - 1))) {
      return at;
    }
    int next = nextLine(text, at + 1, Math.min(limit, at + REACH));
    if (next < 0 || !Character.isLetter(text.charAt(next))) {
      return at;
    }
    int begin = at;
    while (begin > Math.max(from, at - REACH) && isLetter(text.charAt(begin - 1))) {
      begin--;
    }
    int end = next;
    while (end < Math.min(limit, next + REACH) && isLetter(text.charAt(end))) {
      end++;
    }
    boolean capital = Character.isUpperCase(text.charAt(next));
    boolean joins =
        text.charAt(at) == SOFT
            || (capital == Character.isUpperCase(text.charAt(at - 1))
                && isOneWord(spelling(text, begin, at), spelling(text, next, end), capital));
    return joins ? next : at;
  }

  private static boolean isLetter(char c) {
    return Character.isLetter(c) || Characters.isCombining(c);
  }

  private static String spelling(CharSequence text, int begin, int end) {
    return Forms.normalize(text.subSequence(begin, end).toString(), 0, end - begin);
  }

  /** Returns the end of some white space that holds just one line end, or else -1. */
  private static int nextLine(CharSequence text, int from, int limit) {
    int lineEnds = 0;
    for (int i = from; i < limit; i++) {
      char c = text.charAt(i);
      if (!Forms.isSpace(c)) {
        return lineEnds == 1 ? i : -1;
      }
      lineEnds += Forms.endsLine(text.charAt(i - 1), c) ? 1 : 0;
    }
    return -1;
  }

  private static boolean isOneWord(String first, String second, boolean inCapitals) {
    int joined = frequency(first + second);
    int compound = frequency(first + "-" + second);
    if (joined > 0 || compound > 0 || inCapitals) {
      return joined >= Math.max(1, compound);
    }
    boolean suspended = second.equals("and") || second.equals("or") || second.equals("to");
    boolean combining = first.endsWith("o") && first.length() > 4 && frequency(first) < 3;
    return first.length() > 1 && !suspended && (combining || !(isWord(first) && isWord(second)));
  }

  /** The shorter a piece, the likelier it is that some text had it as a name or by mistake. */
  private static boolean isWord(String piece) {
    return frequency(piece) >= (piece.length() > 4 ? 1 : 7 - piece.length());
  }

  private static int frequency(String word) {
    long key = WordFacts.extend(WordFacts.START, word, 0, word.length());
    return Fact.FREQUENCY.of(TextModel.embedded().words().get(key));
  }
}
