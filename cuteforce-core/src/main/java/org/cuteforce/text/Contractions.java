package org.cuteforce.text;

/** Where a contraction parts: do + n't, she + 'll, can + not. */
final class Contractions {
  private Contractions() {}

  /** Where the last clitic of the glyphs starts, or {@code to} if they end in none. */
  static int cliticStart(Word word, int from, int to) {
    if (to - from > 3 && word.startsWith(to - 3, "n't")) {
      return to - 3;
    }
    for (int at = to - 2; at > from && at >= to - 3; at--) {
      if (word.at(at) == '\'' && Vocabulary.CLITICS.contains(word.key(at + 1, to))) {
        // A decade such as 1980's is a plural.
        boolean decade = word.at(at - 1) == '0' && word.skipDigits(from) == at && at - from > 1;
        return decade ? to : at;
      }
    }
    return to;
  }

  /** Where the second half of a word in {@link Vocabulary#FUSED} starts. */
  static int secondHalf(Word word, int from, int to) {
    if (word.startsWith(from, "cannot")) {
      return to - 3;
    }
    return word.is(to - 1, "sSmM") ? to - 1 : to - 2;
  }
}
