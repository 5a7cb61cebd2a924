package org.cuteforce.text;

import java.io.IOException;
import org.cuteforce.text.internal.Forms;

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

  final Word left = new Word();
  final Word right = new Word();

  private final Window window;
  private final Gap gap;
  private final Word other = new Word();
  private int sentenceBegin;
  private int leftBegin;
  private int leftEnd;
  private int rightBegin;
  private int rightEnd;
  private int first;

  Junction(Window window) {
    this.window = window;
    this.gap = new Gap(window);
  }

  void moveTo(int sentenceBegin, int leftBegin, int leftEnd, int rightBegin, int rightEnd) {
    this.sentenceBegin = sentenceBegin;
    this.leftBegin = leftBegin;
    this.leftEnd = leftEnd;
    this.rightBegin = rightBegin;
    this.rightEnd = rightEnd;
    left.load(window.text(), leftBegin, leftEnd);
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
