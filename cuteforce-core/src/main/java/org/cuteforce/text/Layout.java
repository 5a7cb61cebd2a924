package org.cuteforce.text;

/**
 * Decides whether a single line break ends a sentence. Most are only wrapping, so it takes a list,
 * a heading or a ruled line. Holds one input's state.
 */
final class Layout {
  private static final String BULLETS = "•◦▪▫■□●○‣⁃·►▶➤✓✔";

  /** Text is hardly ever wrapped before this many {@code char}s, so a shorter line was ended. */
  private static final int SHORT_LINE = 40;

  private static final int MAX_HEADING = 60;

  private final Window window;
  private final Word left = new Word();
  private final Word right = new Word();
  private int sentenceBegin;
  private boolean atLineStart = true;

  /** Whether the sentence has been one line so far, from that line's start. */
  private boolean fillsLine;

  private boolean inList;

  Layout(Window window) {
    this.window = window;
  }

  void startSentence(int begin, int end) {
    sentenceBegin = begin;
    fillsLine = atLineStart;
    if (atLineStart && end - begin <= 6) {
      right.load(window.text(), begin, end);
      inList |= isBullet(right) || isDash(right) || isEnumerator(right);
    }
  }

  void passGap(boolean newLine) {
    atLineStart = newLine;
    fillsLine &= !newLine;
  }

  void endParagraph() {
    atLineStart = true;
    inList = false;
  }

  /** Whether the line break between the word at {@code begin} and the next ends a sentence. */
  boolean separates(int begin, int end, int next, int nextEnd) {
    left.load(window.text(), begin, end);
    right.load(window.text(), next, nextEnd);
    if (isBullet(right) || isRule(left) || isRule(right)) {
      return true;
    }
    int length = fillsLine ? end - sentenceBegin : Integer.MAX_VALUE;
    boolean introduced = left.is(left.length() - 1, ":");
    boolean heading = length <= MAX_HEADING && isHeading(end);
    if (isDash(right)) {
      return inList || introduced || heading;
    }
    if (isEnumerator(right)) {
      boolean first = right.is(right.skip(0, "("), "1a") && right.length() <= 3 && !right.isDigit(1);
      return inList || (first && (introduced || heading));
    }
    boolean starter =
        right.isUpper(0)
            && !right.isUpper(1)
            && Vocabulary.STARTERS.contains(right.key(0, right.skipLetters(0)));
    boolean lastItem = inList && length < SHORT_LINE && left.isAlphanumeric(left.length() - 1);
    return starter && (lastItem || (heading && (right.isLower(1) || hasSmallLetters())));
  }

  private boolean hasSmallLetters() {
    return left.isLower(left.length() - 1) || left.isDigit(left.length() - 1);
  }

  /** A line without punctuation in which only words of three letters or fewer lack a capital. */
  private boolean isHeading(int end) {
    if (!left.isAlphanumeric(left.length() - 1) || left.isLower(0)) {
      return false;
    }
    if (Vocabulary.STARTERS.contains(left.key(0, left.length()))) {
      return false;
    }
    CharSequence text = window.text();
    int small = 0;
    boolean inWord = false;
    for (int i = sentenceBegin; i < end; i++) {
      char c = text.charAt(i);
      small = Character.isLowerCase(c) && (small > 0 || !inWord) ? small + 1 : 0;
      inWord = !Character.isSpaceChar(c);
      if (small > 3 || c == ',') {
        return false;
      }
    }
    return true;
  }

  /** Whether the word numbers a list item, as 1. or (b) or iv) does. */
  static boolean isEnumerator(Word word) {
    int from = word.at(0) == '(' ? 1 : 0;
    int last = word.length() - 1;
    if (last <= from || !word.is(last, from == 1 ? ")" : ".)")) {
      return false;
    }
    boolean number = word.isDigit(from) && word.skipDigits(from) <= from + 2;
    return (number && word.skip(from, "0123456789.") >= last && last - from <= 5)
        || (last == from + 1 && word.isLower(from))
        || (last - from <= 4 && word.skip(from, word.isLower(from) ? "ivx" : "IVX") == last);
  }

  private boolean isBullet(Word word) {
    return word.length() > 0 && BULLETS.indexOf(window.text().charAt(word.begin(0))) >= 0;
  }

  private static boolean isDash(Word word) {
    return word.length() == 1 && word.is(0, "-*+—");
  }

  private static boolean isRule(Word word) {
    return word.length() >= 4 && word.skip(0, "-=_*~") == word.length();
  }
}
