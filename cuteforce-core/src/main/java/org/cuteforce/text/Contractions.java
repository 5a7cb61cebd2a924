package org.cuteforce.text;

import org.cuteforce.text.internal.Forms;
import org.cuteforce.text.internal.Vocabulary;
import org.cuteforce.text.internal.Word;
import org.cuteforce.text.internal.WordSet;

/** Where a contraction parts: do + n't, she + 'll, can + not. */
final class Contractions {
  /** The key of "its", which is two words if the next one says so. */
  static final long ITS = WordSet.extend(WordSet.extend(WordSet.extend(0, 'i'), 't'), 's');

  private Contractions() {}

  /** Whether the word after white space at {@code from} shows that "its" stood for "it's". */
  static boolean followsItIs(String text, int from) {
    int begin = from;
    while (begin < text.length() && Forms.isSpace(text.charAt(begin))) {
      begin++;
    }
    long key = 0;
    int end = begin;
    for (; end < text.length() && text.charAt(end) >= 'a' && text.charAt(end) <= 'z'; end++) {
      key = end - begin < WordSet.MAX_LETTERS ? WordSet.extend(key, text.charAt(end)) : 0;
    }
    return begin > from && !text.startsWith("-", end) && Vocabulary.AFTER_IT_IS.contains(key);
  }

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
    if (word.startsWith(from, "alot")) {
      return from + 1;
    }
    return word.is(to - 1, "sSmM") ? to - 1 : to - 2;
  }
}
