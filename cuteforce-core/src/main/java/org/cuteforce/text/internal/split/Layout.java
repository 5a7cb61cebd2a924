package org.cuteforce.text.internal.split;

import java.io.IOException;
import org.cuteforce.text.internal.Vocabulary;
import org.cuteforce.text.internal.Word;
import org.cuteforce.text.internal.WordFacts.Fact;

/**
 * Decides whether the layout ends a sentence. Most single line breaks are only wrapping, so it
 * takes a list, a heading, a header line or a ruled line. Holds one input's state.
 */
final class Layout {
  private static final String BULLETS = "•◦▪▫■□●○‣⁃·∙⋅►▶➤✓✔❖➢➣➔";

  /** A heading, or a list item that needs no stop, has at most so many {@code char}s. */
  private static final int SHORT_LINE = 50;

  /** Or so many, if the next line shows that there was room for more. */
  private static final int ROOMY_LINE = 90;

  /** Wrapped lines differ by a word; a line that leaves so much more room was ended on purpose. */
  private static final int SLACK = 15;

  private static final int SHORTEST_RULE = 4;

  /** A rule this long stands apart even where its line breaks were lost. */
  private static final int LONG_RULE = 10;

  /** A greeting or a farewell has at most so many words. */
  private static final int GREETING = 4;

  private final Junction junction;
  private final Word left;
  private final Word right;
  private boolean atLineStart = true;

  /** Whether the sentence so far is one line, from that line's start. */
  private boolean fillsLine;

  private boolean inList;

  /** Whether the line starts with "##", or with a label as in "Date: 4 May". */
  private boolean inHeading;

  private boolean inField;

  /** Whether the line before was such a field too. */
  private boolean afterField;

  private boolean inBlockOfFields;

  /** The bullet that the sentence starts with, or 0. */
  private int bullet;

  Layout(Junction junction) {
    this.junction = junction;
    this.left = junction.left;
    this.right = junction.right;
  }

  /** Expects the sentence's first word on the junction's left. */
  void startSentence() throws IOException {
    fillsLine = atLineStart;
    bullet = startsWithBullet(left) ? junction.written(left, 0) : 0;
    if (atLineStart) {
      inList |= bullet != 0 || isDash(left) || Numbering.isEnumerator(left);
      inHeading = isHeadingMark(left);
      inField = junction.startsField(left);
      inBlockOfFields = inField && (afterField || junction.startsField(junction.nextLine()));
    }
  }

  void passGap(boolean newLine) {
    atLineStart = newLine;
    if (newLine) {
      fillsLine = false;
      afterField = inField;
      inHeading = false;
      inField = false;
      inBlockOfFields = false;
    }
  }

  void endParagraph() {
    passGap(true);
    afterField = false;
    inList = false;
  }

  /** Whether the line is a heading or one of several fields, in which capitals mean nothing. */
  boolean isMarkedLine() {
    return inHeading || inBlockOfFields;
  }

  boolean separates(Gap gap) throws IOException {
    if (!gap.breaksLine()) {
      return isRule(left, LONG_RULE)
          || isRule(right, LONG_RULE)
          || (isPlainBullet(bullet) && right.length() > 0 && junction.written(right, 0) == bullet);
    }
    if (inHeading || isRule(left, SHORTEST_RULE) || isRule(right, SHORTEST_RULE)) {
      return true;
    } else if (startsWithBullet(right) || isHeadingMark(right)) {
      return junction.restOfLine() > right.length() + 1
          || isPlainBullet(junction.written(right, 0));
    } else if (isDash(right) || Numbering.isEnumerator(right)) {
      return inList || startsList();
    } else if (isLetterBullet() || (right.at(0) == '[' && right.isDigit(1) && endsInStop())) {
      return true;
    } else if (inField && junction.startsField(right)) {
      return true;
    }
    int first = junction.first();
    if (!right.isUpper(first) && !(right.isDigit(first) && (inField || gap.isDeliberate()))) {
      return false;
    } else if (inField && afterField && !endsInFunctionWord()) {
      return true;
    } else if (gap.isDeliberate() && isBare()) {
      return junction.sentenceLength() <= SHORT_LINE || rightIsSeldomCapitalised();
    }
    return fillsLine && standsAlone();
  }

  private boolean startsList() throws IOException {
    int rank = Numbering.rank(right);
    if (!isDash(right) && rank != 1 && !right.is(right.skip(0, "("), "iI")) {
      // A list may go on from another paragraph, or be the numbers of headings.
      return junction.after().isUpper(0) && (endsInStop() || (isBareShortLine() && leavesRoom()));
    }
    return left.at(left.length() - 1) == ':'
        || (endsInStop() && !isDash(right))
        || (isBareShortLine() && right.at(0) != '+' && (isTitle() || leavesRoom()))
        || nextLineIsLike(rank);
  }

  private boolean nextLineIsLike(int rank) throws IOException {
    Word next = junction.nextLine();
    return rank > 0
        ? Numbering.rank(next) == rank + 1
        : isDash(next) && next.at(0) == right.at(0) && junction.restOfLine() > 2;
  }

  /** Word processors export a hollow bullet as the letter o. */
  private boolean isLetterBullet() throws IOException {
    return right.length() == 1 && right.at(0) == 'o' && junction.after().isUpper(0);
  }

  private boolean standsAlone() throws IOException {
    boolean pronoun = right.at(junction.first()) == 'I' && !junction.rightIsCapitalised();
    char last = left.at(left.length() - 1);
    if (last == ':' || (last == ',' && junction.words() <= GREETING)) {
      boolean greets = last == ',' && Vocabulary.GREETINGS.contains(junction.firstKey());
      return junction.sentenceLength() <= SHORT_LINE && (leavesRoom() || greets);
    } else if (!isBare() || junction.sentenceLength() > ROOMY_LINE) {
      return false;
    } else if (leavesRoom() && (!pronoun || junction.words() <= GREETING)) {
      return true;
    } else if (junction.sentenceLength() > SHORT_LINE) {
      return inList && rightIsSeldomCapitalised();
    }
    return (junction.rightIsStarter() && (inList || isTitle())) || rightIsSeldomCapitalised();
  }

  /** Whether the right word has a capital that it would hardly have inside a sentence. */
  private boolean rightIsSeldomCapitalised() throws IOException {
    int first = junction.first();
    int facts = junction.rightFacts();
    return junction.rightIsCapitalised()
        && first == 0
        && Fact.FREQUENCY.of(facts) > 1
        && Fact.CAPITALS.of(facts) <= (junction.after().isUpper(0) ? 0 : 3);
  }

  private boolean endsInStop() {
    return left.is(left.length() - 1, ".!?") && left.length() > 4;
  }

  /** Whether the line ends in neither punctuation nor a function word. */
  private boolean isBare() {
    return (left.isAlphanumeric(left.length() - 1) || left.is(left.length() - 1, ")%" + Word.ATOM))
        && junction.hasWord()
        && !endsInFunctionWord();
  }

  private boolean endsInFunctionWord() {
    return (left.isLower(0) || junction.leftStartsSentence())
        && Vocabulary.STARTERS.contains(left.key(0, left.length()));
  }

  private boolean isBareShortLine() {
    return fillsLine && junction.sentenceLength() <= SHORT_LINE && isBare();
  }

  private boolean isTitle() {
    return !left.isLower(0)
        && junction.isInTitleCase()
        && (junction.rightIsCapitalised() || !junction.isCaseless());
  }

  private boolean leavesRoom() throws IOException {
    return junction.sentenceLength() + right.length() + SLACK < junction.restOfLine();
  }

  /** Whether this is a shape, a dingbat's arrow or a symbol font's glyph, and so never an emoji. */
  static boolean isPlainBullet(int c) {
    return c > '~'
        && (BULLETS.indexOf(c) >= 0
            || (c >= 0x25A0 && c <= 0x25FF)
            || (c >= 0x2794 && c <= 0x27BE)
            || Character.getType(c) == Character.PRIVATE_USE);
  }

  /** Any symbol may be a bullet at a line's start, but those of mathematics and of prices. */
  private boolean startsWithBullet(Word word) {
    if (word.length() == 0 || word.isLetter(0)) {
      return false;
    }
    int c = junction.written(word, 0);
    boolean symbol = (c >= 0x2190 && c < 0x2200) || (c >= 0x2300 && c < 0x2C00) || c >= 0x1F000;
    return isPlainBullet(c) || (symbol && (word.length() == 1 || word.isUpper(1)));
  }

  private static boolean isHeadingMark(Word word) {
    return word.length() > 0 && word.length() <= 6 && word.skip(0, "#") == word.length();
  }

  private static boolean isDash(Word word) {
    return word.length() == 1 && word.is(0, "-*+—");
  }

  private static boolean isRule(Word word, int length) {
    return word.length() >= length && word.skip(0, "-=_*~") == word.length();
  }
}
