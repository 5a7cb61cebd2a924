package org.cuteforce.text.internal;

/** What the word before a period says about that period. */
public enum Abbreviation {
  /** An ordinary word: the period is punctuation. */
  NONE,
  /** Leads into the next word, as {@code Mr.} and {@code e.g.} do. */
  TITLE,
  /** A single letter. */
  INITIAL,
  /** An abbreviation if a number follows, as {@code No.} is. */
  BEFORE_NUMBER,
  /** An abbreviation that is also an ordinary word, such as {@code Mass.} */
  DOUBTFUL,
  /** An abbreviation that may end a sentence, such as {@code Jr.} or {@code U.S.} */
  PLAIN,
  /** An abbreviation that closes a name or a list, such as {@code Inc.} or {@code etc.} */
  CLOSING;

  /** No word of more letters is taken for an abbreviation. */
  public static final int LONGEST = 7;

  /** Classifies the glyphs from {@code from} up to the period at {@code period}. */
  public static Abbreviation of(Word word, int from, int period) {
    long key = word.key(from, period);
    if (period == from + 1 && word.isLetter(from) && word.at(from) != 'v') {
      return INITIAL;
    } else if (Vocabulary.TITLES.contains(key)) {
      return TITLE;
    } else if (Vocabulary.CLOSING_ABBREVIATIONS.contains(key)) {
      return CLOSING;
    } else if (Vocabulary.ABBREVIATIONS.contains(key) || isDotted(word, from, period)) {
      return PLAIN;
    } else if (Vocabulary.BEFORE_NUMBERS.contains(key)) {
      return BEFORE_NUMBER;
    }
    boolean capitalised = word.isUpper(from) && word.isLower(from + 1);
    return capitalised && Vocabulary.CAPITALISED.contains(key) ? DOUBTFUL : NONE;
  }

  /** Whether a word that is not listed has a capital and no vowel, as Tbk and Bhd do. */
  public static boolean looksLikeOne(Word word, int from, int period) {
    return word.isUpper(from)
        && word.isLower(from + 1)
        && word.skip(from + 1, "bcdfghjklmnpqrstvwxz") == period
        && !word.is(from, "AEIOU");
  }

  /** Letters between periods, as in U.S.A, a.m and W.Va. */
  private static boolean isDotted(Word word, int from, int to) {
    int pieces = 0;
    int i = from;
    while (i < to) {
      int end = word.skipLetters(i);
      boolean fits = end == i + 1 || (end == i + 2 && word.isUpper(i) && word.isLower(i + 1));
      if (!fits || word.at(end) != '.') {
        return false;
      }
      pieces++;
      i = end + 1;
    }
    return pieces > 1;
  }
}
