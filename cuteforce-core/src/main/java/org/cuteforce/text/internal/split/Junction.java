package org.cuteforce.text.internal.split;

import java.io.IOException;
import org.cuteforce.text.internal.Characters;
import org.cuteforce.text.internal.Forms;
import org.cuteforce.text.internal.Vocabulary;
import org.cuteforce.text.internal.Word;
import org.cuteforce.text.internal.WordFacts;

/**
 * The place between two words of a paragraph, with what can be seen from it. It looks back no
 * further than the sentence's start, so no answer depends on what the window happens to hold.
 *
 * <p>Scratch memory: one instance moves from place to place.
 */
final class Junction {
  private static final String OPENERS = "\"'([{*_";

  /** How many {@code char}s are searched, back or ahead, for anything but the two words. */
  private static final int REACH = 200;

  private static final int AHEAD = 6;
  private static final int LONGEST_LABEL = 30;

  final Word left = new Word();
  final Word right = new Word();

  private final Window window;
  private final Gap gap;
  private final WordFacts known;
  private final Word other = new Word();
  private int sentenceBegin;
  private int leftBegin;
  private int leftEnd;
  private int rightBegin;
  private int rightEnd;
  private int first;

  /** What the sentence has had up to the left word's end. */
  private int words;

  private int smallWords;
  private int capitalWords;
  private int brackets;
  private long firstKey;
  private boolean startsSmall;

  /** Whether the paragraph has had no sentence yet, and whether it has an open quotation. */
  private boolean fresh = true;

  private boolean inQuotes;
  private boolean lastWasStopped;
  private int history;

  Junction(Window window, WordFacts known) {
    this.known = known;
    this.window = window;
    this.gap = new Gap(window);
  }

  /** Takes the span of a sentence's first word, and puts that word on the left. */
  void startSentence(int begin, int end) {
    sentenceBegin = begin;
    history = fresh ? 0 : lastWasStopped ? 1 : 2;
    moveTo(begin, end, end, end);
    int from = left.skip(0, OPENERS);
    firstKey = left.key(from, left.skipLetters(from));
    startsSmall = left.isLower(from);
    fresh = false;
    words = 0;
    smallWords = 0;
    capitalWords = 0;
    brackets = 0;
  }

  void endParagraph() {
    fresh = true;
    inQuotes = false;
  }

  /** Counts a word of the sentence. Every word passes here, so it looks only at the edges. */
  void pass(int begin, int end) {
    CharSequence text = window.text();
    char initial = text.charAt(begin);
    char last = text.charAt(end - 1);
    words++;
    lastWasStopped = last == '.' || last == '!' || last == '?' || last == '"' || last == '”';
    smallWords += Character.isLowerCase(initial) ? 1 : 0;
    capitalWords += Character.isUpperCase(initial) ? 1 : 0;
    if (initial < 'A' || initial > 'z' || last < 'A' || last > 'z') {
      for (int i = begin; i < end; i++) {
        int c = Characters.fold(text.charAt(i));
        brackets = Math.max(0, brackets + (c == '(' ? 1 : c == ')' ? -1 : 0));
        inQuotes = c == '"' ? (end == begin + 1 ? !inQuotes : i == begin) : inQuotes;
      }
    }
  }

  void moveTo(int leftBegin, int leftEnd, int rightBegin, int rightEnd) {
    this.leftBegin = leftBegin;
    this.leftEnd = leftEnd;
    this.rightBegin = rightBegin;
    this.rightEnd = rightEnd;
    left.load(window.text(), leftBegin, Seams.beforeNotes(window.text(), leftBegin, leftEnd));
    right.load(window.text(), rightBegin, rightEnd);
    first = right.skip(0, OPENERS);
  }

  /** The index of the right word's first glyph after its opening quotes and brackets. */
  int first() {
    return first;
  }

  /** The key of the letters that start the right word. */
  long rightKey() {
    return right.key(first, right.skipLetters(first));
  }

  int rightBegin() {
    return rightBegin;
  }

  /** The key of the letters that start the sentence. */
  long firstKey() {
    return firstKey;
  }

  long beforeKey() {
    Word before = before();
    return before.key(0, before.length());
  }

  /** The facts of some glyphs. */
  int facts(Word word, int from, int to) {
    return known.get(word.factsKey(from, to));
  }

  /** The facts of the letters that start the right word. */
  int rightFacts() {
    return facts(right, first, right.skipLetters(first));
  }

  /** How many words the sentence has so far. */
  int words() {
    return words;
  }

  /** Whether the sentence so far is more than bullets and numbers. */
  boolean hasWord() {
    return smallWords + capitalWords > 0 || leftHasWord();
  }

  boolean leftHasWord() {
    return left.isAlphanumeric(0)
        ? !Numbering.isEnumerator(left)
        : left.isLetter(1) || left.isLetter(2);
  }

  boolean startsSmall() {
    return startsSmall;
  }

  /** 0 for a paragraph's first sentence, 1 if the one before had a stop, and else 2. */
  int history() {
    return history;
  }

  /**
   * What the next few words are like, as a number below 32: how many come before one in small
   * letters or the paragraph's end, and whether that end or a stop is among them.
   */
  int ahead() throws IOException {
    int capitals = 0;
    int begin = rightBegin;
    int end = rightEnd;
    for (int seen = 0; seen < AHEAD; seen++) {
      capitals += capitals == seen && !Character.isLowerCase(window.at(begin)) ? 1 : 0;
      if (".!?".indexOf(window.at(end - 1)) >= 0) {
        return Math.min(capitals, 4) * 4 + 1;
      } else if (!gap.scan(end, REACH)) {
        return Math.min(capitals, 4) * 4 + (capitals > seen ? 2 : 3);
      }
      begin = gap.end();
      end = window.wordEnd(begin, begin + REACH);
    }
    return Math.min(capitals, 4) * 4;
  }

  boolean isInBrackets() {
    return brackets > 0;
  }

  boolean isInQuotes() {
    return inQuotes;
  }

  /** How the sentence so far uses capitals, as a number below 8. */
  int style() {
    if (isCaseless()) {
      return startsSmall ? 0 : 1;
    }
    return startsSmall ? 2 : smallWords == 0 ? 3 : smallWords <= capitalWords ? 4 : 5;
  }

  boolean leftStartsSentence() {
    return leftBegin == sentenceBegin;
  }

  /** The length of the sentence so far, in {@code char}s. */
  int sentenceLength() {
    return leftEnd - sentenceBegin;
  }

  /** The first {@code char} of a glyph of either word, as it was written. */
  int written(Word word, int glyph) {
    return Character.codePointAt(window.text(), word.begin(glyph));
  }

  /** Whether the right word starts with a capital and goes on in small letters. */
  boolean rightIsCapitalised() {
    return right.isUpper(first) && right.isLower(first + 1);
  }

  /** Whether the right word is one that is seldom capitalised inside a sentence, and is. */
  boolean rightIsStarter() {
    int end = right.skipLetters(first);
    return right.isUpper(first)
        && (end == first + 1 ? right.at(end) != '.' : right.isLower(first + 1))
        && right.at(end) != '-'
        && Vocabulary.STARTERS.contains(right.key(first, end));
  }

  /** Whether the sentence so far is all in capitals or all in small letters. */
  boolean isCaseless() {
    CharSequence text = window.text();
    boolean upper = false;
    boolean lower = false;
    int stop = Math.min(leftEnd, sentenceBegin + REACH);
    for (int i = sentenceBegin; i < stop && !(upper && lower); i++) {
      upper |= Character.isUpperCase(text.charAt(i));
      lower |= Character.isLowerCase(text.charAt(i));
    }
    return !(upper && lower);
  }

  /**
   * The word before the left one, empty at a sentence's start. Valid until another is asked for.
   */
  Word before() {
    CharSequence text = window.text();
    int end = leftBegin;
    while (end > sentenceBegin && Forms.isSpace(text.charAt(end - 1))) {
      end--;
    }
    int begin = end;
    while (begin > Math.max(sentenceBegin, end - REACH) && !Forms.isSpace(text.charAt(begin - 1))) {
      begin--;
    }
    other.load(text, begin, end);
    return other;
  }

  /** The word after the right one, empty at a paragraph's end. Valid until another is asked for. */
  Word after() throws IOException {
    int end = gap.scan(rightEnd, REACH) ? window.wordEnd(gap.end(), gap.end() + REACH) : gap.end();
    other.load(window.text(), gap.end(), end);
    return other;
  }

  /** How far the line goes on from the start of the right word, up to the reach. */
  int restOfLine() throws IOException {
    int length = 0;
    while (length < REACH) {
      int c = window.at(rightBegin + length);
      if (c == '\n' || c == '\r' || c == Window.END) {
        break;
      }
      length++;
    }
    return length;
  }

  /** The first word of the line after the right word's, if that line ends within the reach. */
  Word nextLine() throws IOException {
    int lineEnd = rightBegin + restOfLine();
    boolean found = gap.scan(lineEnd, REACH) && gap.breaksLine();
    other.load(window.text(), gap.end(), found ? window.wordEnd(gap.end(), gap.end() + REACH) : 0);
    return other;
  }

  /** Whether either word starts a label with its value on the same line, as in "Reply to: Ann". */
  boolean startsField(Word word) throws IOException {
    if (!word.isUpper(0)) {
      return false;
    }
    int spaces = 0;
    for (int at = word.begin(0); at < word.begin(0) + LONGEST_LABEL && spaces < 3; at++) {
      int c = window.at(at);
      if (c == ':') {
        return isBlank(window.at(at + 1));
      } else if (!isBlank(c) && !Character.isLetterOrDigit(c) && "-/#".indexOf(c) < 0) {
        break;
      }
      spaces += isBlank(c) && !isBlank(window.at(at - 1)) ? 1 : 0;
    }
    return false;
  }

  private static boolean isBlank(int c) {
    return c == ' ' || c == '\t' || c == 0xA0;
  }

  /** Whether the words so far have no comma, and capitals on all but the shortest. */
  boolean isInTitleCase() {
    CharSequence text = window.text();
    int small = 0;
    boolean inWord = false;
    for (int i = sentenceBegin; i < leftEnd; i++) {
      char c = text.charAt(i);
      small = Character.isLowerCase(c) && (small > 0 || !inWord) ? small + 1 : 0;
      inWord = !Forms.isSpace(c);
      if (small > 3 || c == ',') {
        return false;
      }
    }
    return true;
  }
}
