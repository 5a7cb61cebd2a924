package org.cuteforce.text.internal;

/**
 * The Grammar Markup Language of the WeScience treebank, as in {@code ⌊/italics/⌋}. A bracket
 * without a known element name beside it is ordinary text. Stateless and thread-safe.
 */
public final class Gml {
  /** Starts an opening mark. */
  public static final char OPEN = '⌊';

  /** Ends a closing mark. */
  public static final char CLOSE = '⌋';

  /** Starts an attribute. */
  public static final char BAR = '¦';

  /** The most {@code char}s in an opaque element, or in an element's attributes. */
  public static final int LOOK_AHEAD = 2000;

  private static final String ELEMENTS = "/>=#∗*•➊⇥:δλ×◊τ\"“”µμ_^,↓↑<-✎π¶↵";
  private static final String WITH_ATTRIBUTES = "=>µμ";

  /** A search gives up after so many nested marks or bars, which keeps a scan linear. */
  private static final int MAX_REPEATS = 4;

  private Gml() {}

  /**
   * A stretch of text.
   *
   * @param begin its first {@code char}
   * @param end the {@code char} after its last
   */
  public record Span(int begin, int end) {}

  /**
   * The end of the mark that starts at {@code at}, or {@code at} if none does. Attributes are part
   * of their closing mark. Ask {@link #opaqueEnd} first.
   */
  public static int markEnd(CharSequence text, int at, int limit) {
    if (at + 1 >= limit) {
      return at;
    }
    char c = text.charAt(at);
    char next = text.charAt(at + 1);
    if (c == OPEN && isElement(next)) {
      return at + 2 < limit && text.charAt(at + 2) == CLOSE ? at + 3 : at + 2;
    }
    if (next == CLOSE && isElement(c)) {
      return at + 2;
    }
    return c == BAR ? attributesEnd(text, at, limit) : at;
  }

  /** Whether {@code ⌊⌊⌋}, {@code ⌊⌋⌋} or {@code ⌊¦⌋} is here, standing for its middle character. */
  public static boolean isEscape(CharSequence text, int at, int limit) {
    if (text.charAt(at) != OPEN || at + 2 >= limit || text.charAt(at + 2) != CLOSE) {
      return false;
    }
    char c = text.charAt(at + 1);
    return c == OPEN || c == CLOSE || c == BAR;
  }

  /** Whether the element is a formula, code or a template, whose content is not English. */
  public static boolean isOpaque(int element) {
    return element == '×' || element == '◊' || element == 'λ';
  }

  /**
   * The end of the opaque element that starts at {@code at}, or {@code at} if none starts there
   * that is closed within its paragraph and the look-ahead.
   */
  public static int opaqueEnd(CharSequence text, int at, int limit) {
    if (text.charAt(at) != OPEN || at + 3 >= limit || !isOpaque(text.charAt(at + 1))) {
      return at;
    }
    char element = text.charAt(at + 1);
    int stop = Math.min(limit, at + LOOK_AHEAD);
    int opened = 1;
    int closed = 0;
    for (int i = at + 2; i + 1 < stop && opened <= MAX_REPEATS && !endsBlankLine(text, i); i++) {
      if (text.charAt(i) == OPEN && text.charAt(i + 1) == element) {
        opened++;
      } else if (text.charAt(i) == element && text.charAt(i + 1) == CLOSE && ++closed == opened) {
        return i + 2;
      }
    }
    return at;
  }

  /** Whether the character at {@code at} ends a blank line, which no element reaches past. */
  public static boolean endsBlankLine(CharSequence text, int at) {
    char c = text.charAt(at);
    if (c != '\n' && c != '\r') {
      return c == 0x2029;
    }
    int i = c == '\n' && at > 0 && text.charAt(at - 1) == '\r' ? at - 2 : at - 1;
    for (; i >= 0 && Forms.isSpace(text.charAt(i)); i--) {
      if (text.charAt(i) == '\n' || text.charAt(i) == '\r') {
        return true;
      }
    }
    return false;
  }

  /** Whether text is in italics at {@code to}, given whether it was at {@code from}. */
  public static boolean italicAfter(String text, int from, int to, boolean italicBefore) {
    boolean italic = italicBefore;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c == OPEN && i + 1 < text.length() && text.charAt(i + 1) == '/') {
        italic = true;
      } else if (c == CLOSE && i > 0 && text.charAt(i - 1) == '/') {
        italic = false;
      }
    }
    return italic;
  }

  /**
   * The span without the marks and white space at its edges; empty if it holds nothing else. An
   * opaque element keeps its own marks.
   */
  public static Span trim(String text, int begin, int end) {
    int first = -1;
    int last = begin;
    int i = begin;
    while (i < end) {
      int next = isEscape(text, i, end) ? i + 3 : opaqueEnd(text, i, end);
      int mark = next == i ? markEnd(text, i, end) : i;
      if (mark > i || Forms.isSpace(text.charAt(i))) {
        i = Math.max(mark, i + 1);
      } else {
        first = first < 0 ? i : first;
        i = Math.max(next, i + 1);
        last = i;
      }
    }
    return new Span(first < 0 ? begin : first, last);
  }

  private static boolean isElement(char c) {
    return ELEMENTS.indexOf(c) >= 0;
  }

  private static int attributesEnd(CharSequence text, int at, int limit) {
    int stop = Math.min(limit, at + LOOK_AHEAD);
    int bars = 1;
    for (int i = at + 1; i < stop && bars <= MAX_REPEATS && !endsBlankLine(text, i); i++) {
      char c = text.charAt(i);
      if (c == OPEN) {
        return at;
      } else if (c == CLOSE) {
        char element = text.charAt(i - 1);
        // A heading's only attribute is its level, so more than that is text after a stray bar.
        boolean fits = element == '=' ? i <= at + 4 : !Forms.isSpace(text.charAt(at + 1));
        return fits && WITH_ATTRIBUTES.indexOf(element) >= 0 ? i + 1 : at;
      } else if (c == BAR) {
        bars++;
      }
    }
    return at;
  }
}
