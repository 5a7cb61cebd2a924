package org.cuteforce.text;

import java.io.IOException;
import org.cuteforce.text.internal.Gml;

/** Decides whether a sentence ends between two words of a paragraph. Holds one input's state. */
final class Boundaries {
  private static final String STOPS = ".!?…。";
  private static final String OPENERS = "\"'([{*_";
  private static final String CLOSERS = WordScanner.CLOSERS + "*_ ";

  /** The GML elements that no sentence reaches into or out of: titles, headings, list items. */
  private static final String BLOCKS = "δ=#•➊";

  /** How much is read of the word after next, and of the space before it. */
  private static final int PEEK = 100;

  private final Window window;
  private final Layout layout;
  private final Gap gap;
  private final Word left = new Word();
  private final Word right = new Word();
  private final Word beyond = new Word();
  private int sentenceBegin;

  Boundaries(Window window) {
    this.window = window;
    this.layout = new Layout(window);
    this.gap = new Gap(window);
  }

  /** Takes the span of a sentence's first word. */
  void startSentence(int begin, int end) {
    sentenceBegin = begin;
    layout.startSentence(begin, end);
  }

  void endParagraph() {
    layout.endParagraph();
  }

  /** Whether a sentence ends between the word at {@code begin} and the one at {@code next}. */
  boolean separates(int begin, int end, int next, int nextEnd, boolean newLine) throws IOException {
    boolean separates =
        (newLine && layout.separates(begin, end, next, nextEnd))
            || (mayEnd(begin, end, next) && punctuationSeparates(begin, end, next, nextEnd));
    layout.passGap(newLine);
    return separates;
  }

  /** The fast path: most words end in a letter or a comma. */
  private boolean mayEnd(int begin, int end, int next) throws IOException {
    int last = window.at(end - 1);
    boolean plain = (last >= 'a' && last <= 'z') || last == ',';
    return !plain || end - begin == 2 || window.at(next) == Gml.OPEN;
  }

  private boolean punctuationSeparates(int begin, int end, int next, int nextEnd)
      throws IOException {
    CharSequence text = window.text();
    left.load(text, begin, end);
    right.load(text, next, nextEnd);
    if (left.length() == 0 && begin == sentenceBegin) {
      return false;
    }
    if (isBlockEdge(begin, end, next, nextEnd)) {
      return true;
    }
    int stopsEnd = left.length();
    while (stopsEnd > 0 && (left.is(stopsEnd - 1, CLOSERS) || left.at(stopsEnd - 1) == Word.ATOM)) {
      stopsEnd--;
    }
    stopsEnd = beforeFootnotes(stopsEnd);
    int stops = stopsEnd;
    while (stops > 0 && left.is(stops - 1, STOPS)) {
      stops--;
    }
    int first = right.skip(0, OPENERS);
    if (continuesSentence()) {
      return false;
    }
    if (stops == stopsEnd) {
      return endsInFace() && begin > sentenceBegin && right.isUpper(first);
    }
    boolean closed = left.is(stopsEnd, WordScanner.CLOSERS);
    if (left.is(stops - 1, "([") && closed) {
      // [...] and (?) are comments inside a sentence.
      return false;
    }
    if (left.is(stopsEnd - 1, "!?")) {
      boolean name = Vocabulary.EXCLAIMED_NAMES.contains(left.key(left.skip(0, OPENERS), stops));
      if (name && left.isUpper(stops - 1) == left.isUpper(stops - 2) && left.at(stops) == '!') {
        return isStarter(first);
      }
      return !closed || !(right.isLower(first) || isReport(first, nextEnd));
    }
    if (stopsEnd - stops > 1 || left.at(stops) == '…') {
      return afterEllipsis(stops, stopsEnd, first);
    }
    return afterPeriod(begin, stops, closed, first, nextEnd);
  }

  private boolean isBlockEdge(int begin, int end, int next, int nextEnd) {
    CharSequence text = window.text();
    boolean closes =
        end - begin > 1 && text.charAt(end - 1) == Gml.CLOSE && isBlock(text.charAt(end - 2));
    boolean opens =
        nextEnd - next > 1 && text.charAt(next) == Gml.OPEN && isBlock(text.charAt(next + 1));
    return closes || opens;
  }

  private static boolean isBlock(char element) {
    return BLOCKS.indexOf(element) >= 0;
  }

  /** Steps back over references such as those in {@code fell.[3][4]}, if a stop precedes them. */
  private int beforeFootnotes(int end) {
    int i = end;
    while (i > 0 && (left.isDigit(i - 1) || left.is(i - 1, "[]"))) {
      i--;
    }
    if (left.at(i) != '[') {
      return end;
    }
    return left.is(i - 1, "\"')") ? i - 1 : i;
  }

  /** Whether the next word cannot start a sentence. */
  private boolean continuesSentence() {
    int length = right.length();
    if (length > 0 && (Emoticons.match(right, 0) == length || isOnlyEmoji())) {
      return !left.is(left.length() - 1, STOPS) || right.at(0) != '>';
    }
    boolean stop = right.is(0, STOPS) && right.skip(0, STOPS + CLOSERS) == length;
    return stop || right.is(0, ",;)]}");
  }

  private boolean isOnlyEmoji() {
    return right.skip(0, String.valueOf(Word.ATOM)) == right.length()
        && Character.isHighSurrogate(window.text().charAt(right.begin(0)));
  }

  private boolean endsInFace() {
    int length = left.length();
    return length > 0
        && (Emoticons.match(left, 0) == length
            || (left.at(length - 1) == Word.ATOM
                && Character.isHighSurrogate(window.text().charAt(left.begin(length - 1)))));
  }

  private boolean afterEllipsis(int stops, int stopsEnd, int first) {
    if (stopsEnd - stops == 2 && left.at(stops) == '.') {
      return !right.isLower(first);
    }
    return right.isUpper(first) && (stops > 0 || isStarter(first)) && !right.startsWith(first, "i ");
  }

  private boolean afterPeriod(int begin, int period, boolean closed, int first, int nextEnd)
      throws IOException {
    if (period == 0 && window.at(Math.max(sentenceBegin, begin - 2)) == '.') {
      // The last dot of a spaced ellipsis.
      return isStarter(first);
    }
    if (begin == sentenceBegin && Layout.isEnumerator(left)) {
      return false;
    }
    int from = period;
    while (left.isLetter(from - 1) || (left.at(from - 1) == '.' && left.isLetter(from - 2))) {
      from--;
    }
    boolean suffix =
        (left.isDigit(from - 1) && !left.startsWith(from + 1, ".m"))
            || (left.is(from - 1, "'&/") && left.isAlphanumeric(from - 2));
    return switch (suffix ? Abbreviation.NONE : Abbreviation.of(left, from, period)) {
      case NONE -> !(closed && right.isLower(first) && left.at(period + 1) == ')');
      case TITLE -> false;
      case BEFORE_NUMBER -> !right.isDigit(first);
      case INITIAL -> isStarter(first) && !isInitial(first);
      case DOUBTFUL -> right.isUpper(first);
      case PLAIN ->
          (closed && left.at(period + 1) != ')' && right.isUpper(first))
              || (isStarter(first) && !isInitial(first))
              || isTitle(first, nextEnd);
    };
  }

  private boolean isInitial(int first) {
    return right.at(first + 1) == '.';
  }

  /** A capitalised function word; in a text that is all capitals or all small, only a sure one. */
  private boolean isStarter(int first) {
    int end = right.skipLetters(first);
    if (right.at(end) == '-' || !Vocabulary.STARTERS.contains(right.key(first, end))) {
      return false;
    }
    return right.isUpper(first) && (end == first + 1 || right.isLower(first + 1));
  }

  private boolean isTitle(int first, int nextEnd) {
    return nextEnd > 0 && (right.startsWith(first, "mr.") || right.startsWith(first, "mrs.") || right.startsWith(first, "ms."));
  }

  /** Whether the next two words say who spoke: {@code Tom asked}, or {@code ASKED TOM}. */
  private boolean isReport(int first, int nextEnd) throws IOException {
    if (first > 0) {
      return false;
    }
    if (Vocabulary.REPORTING_VERBS.contains(right.key(0, right.skipLetters(0)))) {
      return true;
    }
    if (!right.isLetter(right.length() - 1) || !gap.scan(nextEnd, PEEK)) {
      return false;
    }
    int end = window.wordEnd(gap.end(), gap.end() + PEEK);
    beyond.load(window.text(), gap.end(), end);
    return Vocabulary.REPORTING_VERBS.contains(beyond.key(0, beyond.skipLetters(0)));
  }
}
