package org.cuteforce.text;

import java.io.IOException;

/** Decides whether the punctuation at the end of a word ends its sentence. */
final class Stops {
  private static final String STOPS = ".!?…。";
  private static final String CLOSERS = WordScanner.CLOSERS + "*_ " + Word.ATOM;

  /** What is shorter, in {@code char}s, is more likely an opening phrase: "in the u.s. we". */
  private static final int SHORTEST_CLAUSE = 30;

  private final Junction junction;
  private final Word left;
  private final Word right;

  Stops(Junction junction) {
    this.junction = junction;
    this.left = junction.left;
    this.right = junction.right;
  }

  boolean separate() throws IOException {
    int end = stopsEnd();
    int begin = end;
    while (left.is(begin - 1, STOPS)) {
      begin--;
    }
    if (begin == end) {
      return endsWithoutStop();
    }
    boolean closed = left.is(end, WordScanner.CLOSERS);
    // [...] and (?) are comments inside a sentence.
    if (rightTrails() || (closed && left.is(begin - 1, "(["))) {
      return false;
    }
    if (left.is(end - 1, "!?")) {
      return afterExclamation(begin, closed);
    }
    if (end - begin > 1 || left.at(begin) == '…') {
      return afterEllipsis(begin, end);
    }
    return afterPeriod(begin, closed);
  }

  /** Steps back over closing quotes and brackets, and over references as in {@code fell.[3]}. */
  private int stopsEnd() {
    int end = left.length();
    while (left.isDigit(end - 1) || left.is(end - 1, "[]")) {
      end--;
    }
    end = left.at(end) == '[' && left.at(left.length() - 1) == ']' ? end : left.length();
    while (end > 0 && left.is(end - 1, CLOSERS)) {
      end--;
    }
    return end;
  }

  /** Whether the right word belongs to what precedes it, even after a stop. */
  private boolean rightTrails() throws IOException {
    int length = right.length();
    if (right.is(0, ",;)]}") || (right.is(0, STOPS) && right.skip(0, STOPS + CLOSERS) == length)) {
      return true;
    }
    if (length > 0 && right.skip(0, "\"'") == length) {
      return junction.after().length() == 0;
    }
    return isEmoji(right) || (right.is(0, ":=(<") && isEmoticon(right));
  }

  private boolean endsWithoutStop() throws IOException {
    if (junction.leftStartsSentence() && !isUrl(left)) {
      return false;
    }
    if (isUrl(left)) {
      return left.at(left.length() - 1) != ',' && (isUrl(right) || junction.rightIsStarter());
    }
    if (!isEmoticon(left) && !isEmoji(left) && left.skip(0, WordScanner.CLOSERS) < left.length()) {
      return false;
    }
    // A face or a closing quote that trails a stop ends the sentence in its place.
    Word before = junction.before();
    boolean stopped = before.is(before.length() - 1, STOPS) && !left.is(0, "\"'");
    if (stopped) {
      return !rightTrails() && !isEmoticon(right);
    }
    return !left.is(0, WordScanner.CLOSERS) && junction.rightIsStarter();
  }

  private static boolean isUrl(Word word) {
    return word.startsWith(0, "http://") || word.startsWith(0, "https://");
  }

  private static boolean isEmoticon(Word word) {
    return word.length() > 0 && Emoticons.match(word, 0) == word.length();
  }

  private boolean isEmoji(Word word) {
    return word.at(0) == Word.ATOM
        && word.skip(0, String.valueOf(Word.ATOM)) == word.length()
        && junction.written(word, 0) >= 0x2600
        && junction.written(word, 0) != Word.ATOM
        && !Layout.isBullet(junction.written(word, 0));
  }

  private boolean afterExclamation(int stop, boolean closed) throws IOException {
    long key = left.key(left.skip(0, "\"'("), stop);
    if (left.at(stop) == '!' && Vocabulary.EXCLAIMED_NAMES.contains(key)) {
      return junction.rightIsStarter();
    }
    if (right.isLower(junction.first())) {
      return !closed && !(Vocabulary.INTERJECTIONS.contains(key) && !junction.isCaseless());
    }
    return !closed || !namesSpeaker();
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

  private boolean afterEllipsis(int begin, int end) {
    int first = junction.first();
    if (end - begin == 2 && left.at(begin) == '.') {
      return !right.isLower(first);
    }
    return begin > 0 ? junction.rightIsCapitalised() : junction.rightIsStarter();
  }

  private boolean afterPeriod(int period, boolean closed) {
    if (period == 0 && junction.before().at(0) == '.') {
      // The last dot of a spaced ellipsis.
      return junction.rightIsCapitalised();
    }
    if (Layout.isEnumerator(left) && (junction.leftStartsSentence() || startsInlineList())) {
      return false;
    }
    int from = period;
    while (left.isLetter(from - 1) || (left.at(from - 1) == '.' && left.isLetter(from - 2))) {
      from--;
    }
    boolean suffix =
        (left.isDigit(from - 1) && !left.startsWith(from + 1, ".m"))
            || (left.is(from - 1, "'&/") && left.isAlphanumeric(from - 2))
            || (from > 0 && from == period - 1 && left.at(from - 1) == Word.ATOM);
    int first = junction.first();
    return switch (suffix ? Abbreviation.NONE : Abbreviation.of(left, from, period)) {
      case NONE -> !right.isLower(first) || !continuesInSmallLetters(from, period, closed);
      case TITLE -> false;
      case BEFORE_NUMBER -> !right.isDigit(first);
      case INITIAL -> junction.rightIsStarter() || (junction.rightIsCapitalised() && isWord(from));
      case DOUBTFUL -> right.isUpper(first) && !right.is(right.skipLetters(first), ".");
      case PLAIN -> afterAbbreviation(period, closed);
      case CLOSING -> afterAbbreviation(period, closed) || startsAnotherName();
    };
  }

  private boolean startsInlineList() {
    Word before = junction.before();
    return left.startsWith(0, "1.") && before.at(before.length() - 1) == ':';
  }

  /** A bracket may hold a sentence, and a short name may be an abbreviation that is not listed. */
  private boolean continuesInSmallLetters(int from, int period, boolean closed) {
    if (closed) {
      return left.at(period + 1) == ')' || !junction.isCaseless();
    }
    return Abbreviation.looksLikeOne(left, from, period);
  }

  /** Whether a single letter is a variable, a numeral or the pronoun, and no initial. */
  private boolean isWord(int letter) {
    if (left.at(letter) != 'I') {
      return left.is(letter, "inxyz");
    }
    Word before = junction.before();
    return Vocabulary.BEFORE_FINAL_I.contains(before.key(0, before.length()));
  }

  private boolean afterAbbreviation(int period, boolean closed) {
    long next = junction.rightKey();
    boolean quoted = (closed && left.at(period + 1) != ')') || right.at(0) == '"';
    if ((quoted && right.isUpper(junction.first())) || junction.rightIsStarter()) {
      return true;
    }
    if (Vocabulary.COURTESY_TITLES.contains(next)) {
      return true;
    }
    return Vocabulary.SURE_STARTERS.contains(next)
        && junction.sentenceLength() >= SHORTEST_CLAUSE
        && junction.isCaseless();
  }

  /** Tells {@code Inc. Prices rose} from {@code Inc. Chairman Lee} and {@code Co. Ltd.} */
  private boolean startsAnotherName() {
    return junction.first() == 0
        && junction.rightIsCapitalised()
        && junction.sentenceLength() >= SHORTEST_CLAUSE
        && right.at(right.skipLetters(0)) != '.'
        && !Vocabulary.AFTER_NAMES.contains(junction.rightKey());
  }
}
