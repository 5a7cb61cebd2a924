package org.cuteforce.text.internal.split;

import java.io.IOException;
import org.cuteforce.text.internal.Vocabulary;
import org.cuteforce.text.internal.Word;
import org.cuteforce.text.internal.WordFacts.Fact;

/** Follows the numbers of a list whose items share a line. Holds one paragraph's state. */
final class Numbering {
  private final Junction junction;
  private final Word left;
  private final Word right;

  /** The number of the latest item, or 0. */
  private int latest;

  /** Whether the sentence has had such a number. */
  private boolean numbered;

  Numbering(Junction junction) {
    this.junction = junction;
    this.left = junction.left;
    this.right = junction.right;
  }

  void startSentence() {
    numbered = false;
  }

  void endParagraph() {
    latest = 0;
  }

  /** Whether the word numbers a list item, as 1. or (b) or iv) does. */
  static boolean isEnumerator(Word word) {
    int from = word.at(0) == '(' ? 1 : 0;
    int last = word.length() - 1;
    if (last <= from || last - from > 7 || !word.is(last, from == 1 ? ")" : ".)")) {
      return false;
    }
    if (word.isDigit(from)) {
      return word.skipDigits(from) <= from + 2 && word.skip(from, "0123456789.") >= last;
    }
    return (last == from + 1 && word.isLower(from))
        || word.skip(from, word.isLower(from) ? "ivx" : "IVX") == last;
  }

  /** Returns the rank of an enumerator such as 2. or b), and 0 for any other word. */
  static int rank(Word word) {
    int from = word.at(0) == '(' ? 1 : 0;
    int end = word.skipDigits(from);
    if (!isEnumerator(word) || word.length() != Math.max(end, from + 1) + 1) {
      return 0;
    } else if (end == from) {
      return word.isLower(from) ? word.at(from) - 'a' + 1 : 0;
    }
    return (end == from + 2 ? 10 * (word.at(from) - '0') : 0) + word.at(end - 1) - '0';
  }

  /** Whether the left word numbers what follows it. */
  boolean leadsItem() {
    if (!isEnumerator(left)) {
      return false;
    }
    int rank = rank(left);
    boolean leads = junction.leftStartsSentence();
    if (!leads) {
      Word before = junction.before();
      int last = before.length() - 1;
      boolean marker =
          junction.words() == 2 && before.skipAlphanumerics(0) == 0 && !before.isAlphanumeric(last);
      boolean listed =
          before.is(last, ":,;") || Vocabulary.CONJUNCTIONS.contains(before.key(0, last + 1));
      boolean next = rank == 1 ? before.at(last) == ':' : numbered && rank == latest + 1 && listed;
      leads =
          marker
              || next
              || (right.isLower(0)
                  && (rank == 1 || (numbered && rank == latest + 1))
                  && !junction.startsSmall());
    }
    if (leads) {
      latest = rank;
      numbered = true;
    }
    return leads;
  }

  /** Whether the right word is the next number, and a sentence of its own follows it. */
  boolean startsItem() throws IOException {
    if (!numbered || rank(right) != latest + 1 || left.is(left.length() - 1, ",;:")) {
      return false;
    }
    // In "set it to 2. Then" and "see step 2. Then" the number ends the sentence.
    boolean wantsNumber =
        left.isLetter(left.length() - 1)
            && ((Vocabulary.STARTERS.contains(left.key(0, left.length()))
                    && !left.startsWith(0, "it "))
                || Vocabulary.NUMBERED.contains(left.key(0, left.length()))
                || Fact.NUMBERED.of(junction.facts(left, 0, left.length())) == 1);
    return !wantsNumber && junction.after().isUpper(0);
  }
}
