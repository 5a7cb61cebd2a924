package org.cuteforce.text.internal.split;

import java.io.IOException;
import org.cuteforce.text.internal.Abbreviation;
import org.cuteforce.text.internal.Emoticons;
import org.cuteforce.text.internal.Vocabulary;
import org.cuteforce.text.internal.Word;
import org.cuteforce.text.internal.WordFacts.Fact;
import org.cuteforce.text.internal.split.Clues.Stop;

/** Finds the stop at the end of a word, settles what is certain, and asks the model the rest. */
final class Stops {
  static final String STOPS = ".!?…。";
  private static final String CLOSERS = Word.CLOSERS + "*_ " + Word.ATOM;

  /** A label, as in "Please note:", has at most so many words, and stays with what it names. */
  private static final int LABEL = 3;

  private final Junction junction;
  private final Clues clues;
  private final Periods periods;
  private final Word left;
  private final Word right;

  Stops(Junction junction, Clues clues, Periods periods) {
    this.junction = junction;
    this.clues = clues;
    this.periods = periods;
    this.left = junction.left;
    this.right = junction.right;
  }

  /**
   * Whether a sentence ends at white space.
   *
   * @param needsStop whether the line is a heading or the like, which only a stop divides
   */
  boolean separate(boolean needsStop) throws IOException {
    int end = stopsEnd();
    int begin = end;
    while (left.is(begin - 1, STOPS)) {
      begin--;
    }
    if (begin == end) {
      return endsWithoutStop(needsStop);
    }
    boolean closed = left.is(end, Word.CLOSERS);
    // [...] and (?) are comments inside a sentence.
    if (rightTrails() || (closed && left.is(begin - 1, "(["))) {
      return false;
    } else if (left.is(end - 1, "!?")) {
      return afterExclamation(begin, end, closed);
    } else if (end - begin > 1 || left.at(begin) == '…' || isSpacedEllipsis(begin)) {
      return clues.ends(Stop.ELLIPSIS, begin, end, Abbreviation.NONE);
    }
    return left.at(begin) == '。' || periods.end(begin);
  }

  private boolean isSpacedEllipsis(int period) {
    return period == 0 && junction.before().at(0) == '.';
  }

  /**
   * Steps back over closing quotes and brackets, and over footnote marks as in {@code fell.4,5}.
   */
  private int stopsEnd() {
    int end = left.length();
    while (left.isDigit(end - 1) || (left.is(end - 1, ",-—") && left.isDigit(end))) {
      end--;
    }
    int stop = end;
    while (stop > 0 && left.is(stop - 1, CLOSERS)) {
      stop--;
    }
    boolean footnote =
        stop > 1 && (stop < end || !left.isDigit(stop - 2)) && !right.isLower(junction.first());
    return end == left.length() || footnote ? stop : left.length();
  }

  /** Whether the right word belongs to what precedes it, even after a stop. */
  private boolean rightTrails() throws IOException {
    int length = right.length();
    if (right.is(0, ",;)]}") || (right.is(0, STOPS) && right.skip(0, STOPS + CLOSERS) == length)) {
      return true;
    }
    if (length > 0 && right.skip(0, "\"'") == length) {
      boolean nested =
          left.is(left.length() - 1, "\"'") && left.at(left.length() - 1) != right.at(0);
      return nested
          || (right.at(0) == '"' && junction.isInQuotes())
          || junction.after().length() == 0;
    }
    return isReference(right) || isEmoji(right) || (right.is(0, ":=(<") && isEmoticon(right));
  }

  /** A number in brackets may also open an entry of a bibliography, but then it starts a line. */
  private boolean isReference(Word word) {
    return word.at(0) == '['
        && word.isDigit(1)
        && word.skip(0, "[]0123456789,-—") == word.length()
        && word.at(word.length() - 1) == ']';
  }

  private boolean endsWithoutStop(boolean needsStop) throws IOException {
    boolean face = isEmoticon(left) || isEmoji(left);
    if (!junction.leftStartsSentence()
        && (face || isReference(left) || left.skip(0, Word.CLOSERS) == left.length())) {
      // What trails a stop ends the sentence in its place.
      Word before = junction.before();
      int end = before.length();
      while (before.is(end - 1, Word.CLOSERS)) {
        end--;
      }
      if (before.is(end - 1, STOPS)) {
        return !rightTrails() && !isEmoticon(right) && (face || !right.isLower(0));
      } else if (face && junction.rightIsStarter()) {
        return true;
      }
    }
    if (isUrl(left) && isUrl(right)) {
      // Links make a list only where no sentence is around them.
      Word after = junction.after();
      return junction.leftStartsSentence()
          && (after.length() == 0 || isUrl(after) || after.isUpper(0));
    }
    // Capitals in quotes or brackets are a title's, and one bare word is a bullet or half a name.
    boolean enclosed = junction.isInBrackets() || (junction.isInQuotes() && junction.words() > 1);
    boolean lone =
        junction.leftStartsSentence()
            && left.skip(Math.max(1, left.skipLetters(0)), ",") == left.length()
            && !Vocabulary.GREETINGS.contains(junction.firstKey());
    boolean label = junction.words() <= LABEL && left.at(left.length() - 1) == ':';
    if (needsStop
        || enclosed
        || lone
        || label
        || right.isLower(junction.first())
        || rightTrails()) {
      return false;
    }
    return clues.ends(Stop.NONE, left.length(), left.length(), Abbreviation.NONE);
  }

  private static boolean isUrl(Word word) {
    return word.startsWith(0, "http://") || word.startsWith(0, "https://");
  }

  private static boolean isEmoticon(Word word) {
    return word.length() > 0 && Emoticons.match(word, 0) == word.length();
  }

  private boolean isEmoji(Word word) {
    if (word.at(0) != Word.ATOM || word.skip(0, String.valueOf(Word.ATOM)) < word.length()) {
      return false;
    }
    int written = junction.written(word, 0);
    return written >= 0x2600 && written != Word.ATOM && !Layout.isPlainBullet(written);
  }

  private boolean afterExclamation(int begin, int end, boolean closed) throws IOException {
    int from = left.skip(0, "\"'(");
    long key = left.key(from, begin);
    if (left.at(begin) == '!' && Vocabulary.EXCLAIMED_NAMES.contains(key)) {
      return junction.rightIsStarter();
    } else if (!right.isLower(junction.first())) {
      return !closed || !namesSpeaker();
    } else if (closed || junction.isCaseless()) {
      return !closed;
    }
    // A title such as Oklahoma! or Hello, Dolly! goes on in small letters.
    boolean title =
        left.isUpper(from)
            && left.isLower(from + 1)
            && end == begin + 1
            && left.at(begin) == '!'
            && !junction.startsSmall()
            && !Vocabulary.SURE_STARTERS.contains(junction.rightKey())
            && (!junction.leftStartsSentence()
                || Vocabulary.AFTER_IDENTIFIERS.contains(junction.rightKey())
                || Fact.STARTS.of(junction.facts(left, from, begin)) < 2);
    return !title
        && !Vocabulary.INTERJECTIONS.contains(key)
        && clues.ends(Stop.EXCLAMATION, begin, end, Abbreviation.NONE);
  }

  /** Whether the next two words say who spoke: {@code Tom asked}, or {@code ASKED TOM}. */
  private boolean namesSpeaker() throws IOException {
    if (junction.first() > 0 || right.length() == 0) {
      return false;
    }
    if (Vocabulary.REPORTING_VERBS.contains(junction.rightKey())) {
      return true;
    }
    Word verb = junction.after();
    return right.isLetter(right.length() - 1)
        && Vocabulary.REPORTING_VERBS.contains(verb.key(0, verb.skipLetters(0)));
  }
}
