package org.cuteforce.text;

import java.io.IOException;

/**
 * Decides whether the layout ends a sentence. Most single line breaks are only wrapping, so it
 * takes a list, a heading or a ruled line. Holds one input's state.
 */
final class Layout {
  private static final String BULLETS = "•◦▪▫■□●○‣⁃·►▶➤✓✔";

  /** A heading, or a list item that needs no stop, has at most so many {@code char}s. */
  private static final int SHORT_LINE = 50;

  /** Wrapped lines differ by a word; a line that leaves so much more room was ended on purpose. */
  private static final int SLACK = 15;

  private static final int SHORTEST_RULE = 4;

  /** A rule this long stands apart even where its line breaks were lost. */
  private static final int LONG_RULE = 10;

  private final Junction junction;
  private final Word left;
  private final Word right;
  private boolean atLineStart = true;
  private boolean atParagraphStart = true;

  /** Whether the sentence so far is one line, from that line's start. */
  private boolean fillsLine;

  private boolean opensParagraph;
  private boolean inList;

  Layout(Junction junction) {
    this.junction = junction;
    this.left = junction.left;
    this.right = junction.right;
  }

  /** Expects the sentence's first word on the junction's left. */
  void startSentence() {
    fillsLine = atLineStart;
    opensParagraph = atParagraphStart;
    atParagraphStart = false;
    inList |= atLineStart && (startsWithBullet(left) || isDash(left) || isEnumerator(left));
  }

  void passGap(boolean newLine) {
    atLineStart = newLine;
    fillsLine &= !newLine;
  }

  void endParagraph() {
    atLineStart = true;
    atParagraphStart = true;
    inList = false;
  }

  boolean separates(boolean newLine) throws IOException {
    if (!newLine) {
      return isRule(left, LONG_RULE) || isRule(right, LONG_RULE);
    }
    if (startsWithBullet(right) || isRule(left, SHORTEST_RULE) || isRule(right, SHORTEST_RULE)) {
      return true;
    }
    if (isDash(right) || isEnumerator(right)) {
      return inList || startsList();
    }
    return isBareShortLine() && right.isUpper(junction.first()) && standsAlone();
  }

  private boolean startsList() throws IOException {
    int number = right.skip(0, "(");
    if (!isDash(right) && !(right.is(number, "1aiI") && right.length() == number + 2)) {
      return false;
    }
    return left.at(left.length() - 1) == ':' || (isBareShortLine() && (isTitle() || leavesRoom()));
  }

  private boolean standsAlone() throws IOException {
    if (junction.rightIsStarter()) {
      boolean pronoun = right.at(junction.first()) == 'I' && !junction.rightIsCapitalised();
      return inList || isTitle() || (!pronoun && leavesRoom());
    }
    boolean title = opensParagraph && !left.isLower(0) && junction.isInTitleCase();
    return (inList || title) && junction.rightIsCapitalised() && leavesRoom();
  }

  /** A short line that ends in neither punctuation nor a function word. */
  private boolean isBareShortLine() {
    return fillsLine
        && junction.sentenceLength() <= SHORT_LINE
        && left.isAlphanumeric(left.length() - 1)
        && !((left.isLower(0) || junction.leftStartsSentence())
            && Vocabulary.STARTERS.contains(left.key(0, left.length())));
  }

  private boolean isTitle() {
    return !left.isLower(0)
        && junction.isInTitleCase()
        && (junction.rightIsCapitalised() || !junction.isCaseless());
  }

  private boolean leavesRoom() throws IOException {
    return junction.sentenceLength() + right.length() + SLACK < junction.restOfLine();
  }

  /** Whether the word numbers a list item, as 1. or (b) or iv) does. */
  static boolean isEnumerator(Word word) {
    int from = word.at(0) == '(' ? 1 : 0;
    int last = word.length() - 1;
    if (last <= from || last - from > 5 || !word.is(last, from == 1 ? ")" : ".)")) {
      return false;
    }
    if (word.isDigit(from)) {
      return word.skipDigits(from) <= from + 2 && word.skip(from, "0123456789.") >= last;
    }
    return (last == from + 1 && word.isLower(from))
        || word.skip(from, word.isLower(from) ? "ivx" : "IVX") == last;
  }

  static boolean isBullet(int codePoint) {
    return BULLETS.indexOf(codePoint) >= 0;
  }

  private boolean startsWithBullet(Word word) {
    return word.length() > 0 && !word.isAlphanumeric(0) && isBullet(junction.written(word, 0));
  }

  private static boolean isDash(Word word) {
    return word.length() == 1 && word.is(0, "-*+—");
  }

  private static boolean isRule(Word word, int length) {
    return word.length() >= length && word.skip(0, "-=_*~") == word.length();
  }
}
