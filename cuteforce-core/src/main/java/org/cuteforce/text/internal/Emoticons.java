package org.cuteforce.text.internal;

/** Recognises faces made of punctuation. */
public final class Emoticons {
  private static final String[] OTHERS = {
    "<3", "</3", "^^", "^_^", "^.^", "^-^", "-_-", ">_<", ">.<", "o_o", "\\o/", ">^,,^<", "=^.^="
  };

  private Emoticons() {}

  /** The end of the emoticon that starts at {@code from}, or {@code from} if none does. */
  public static int match(Word word, int from) {
    boolean startsWord = word.at(from - 1) == Word.EDGE;
    int eyes = startsWord && word.is(from, ">3") ? from + 1 : from;
    if (word.is(eyes, ":;=")) {
      int mouth = word.is(eyes + 1, "-'^") ? eyes + 2 : eyes + 1;
      // In "see:(a)" and "3:0" the same characters are no face.
      boolean standsOut = startsWord && (eyes == from || word.is(mouth, "()[]"));
      if (word.is(mouth, standsOut ? ")(][DPpOo03/\\|*Ss" : eyes == from ? ")(DP" : "")) {
        int end = word.at(mouth) == ')' ? word.skip(mouth, ")") : mouth + 1;
        if (word.is(end, " .,!?)") && !word.isAlphanumeric(end + 1)) {
          return end;
        }
      }
    }
    if (startsWord && word.startsWith(from, "(: ")) {
      return from + 2;
    }
    if (word.is(from, "<^->oO\\=")) {
      for (String face : OTHERS) {
        int end = from + face.length();
        if (word.startsWith(from, face) && word.is(end, " .,!?") && !word.isDigit(end + 1)) {
          return end;
        }
      }
    }
    return from;
  }
}
