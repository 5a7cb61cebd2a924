package org.cuteforce.text;

/** What the word before a period says about that period. */
enum Abbreviation {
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
  /** An abbreviation that may end a sentence, such as {@code Inc.} or {@code U.S.} */
  PLAIN;

  /** Classifies the glyphs from {@code from} up to the period at {@code period}. */
  static Abbreviation of(Word word, int from, int period) {
    long key = word.key(from, period);
    if (period == from + 1 && word.isLetter(from) && word.at(from) != 'v') {
      return INITIAL;
    } else if (Vocabulary.TITLES.contains(key)) {
      return TITLE;
    } else if (Vocabulary.ABBREVIATIONS.contains(key) || isDotted(word, from, period)) {
      return PLAIN;
    } else if (Vocabulary.BEFORE_NUMBERS.contains(key)) {
      return BEFORE_NUMBER;
    }
    boolean capitalised = word.isUpper(from) && word.isLower(from + 1);
    return capitalised && Vocabulary.CAPITALISED.contains(key) ? DOUBTFUL : NONE;
  }

  /** Single letters between periods, as in U.S.A or a.m, with at most two in a piece: W.Va. */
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
