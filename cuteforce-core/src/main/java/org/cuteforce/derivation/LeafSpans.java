package org.cuteforce.derivation;

/** Finds the leaves of one derivation in its text, from left to right. Not thread-safe. */
final class LeafSpans {
  /** How many characters that no leaf accounts for, such as markup, may precede a form. */
  private static final int MAX_GAP = 40;

  private final String text;
  private final int codePoints;
  private int begin;
  private int end;

  /** The offset of each code point; filled once that is needed and differs from its number. */
  private int[] offsets = {};

  /** The longest run of white space so far, which many leaves may have to get past. */
  private int gapBegin;

  private int gapEnd;

  LeafSpans(String text) {
    this.text = text;
    this.codePoints = text.codePointCount(0, text.length());
  }

  int begin() {
    return begin;
  }

  int end() {
    return end;
  }

  /** Moves to a span given in code points, clamped to the text. */
  void moveTo(int from, int to) {
    begin = charOffset(from);
    end = charOffset(to);
  }

  private int charOffset(int codePoint) {
    int clamped = Math.min(codePoint, codePoints);
    if (codePoints == text.length()) {
      return clamped;
    } else if (offsets.length == 0) {
      offsets = new int[codePoints + 1];
      for (int i = 1; i <= codePoints; i++) {
        offsets[i] = text.offsetByCodePoints(offsets[i - 1], 1);
      }
    }
    return offsets[clamped];
  }

  /**
   * Moves to the next occurrence of a form, whatever its case, spacing, quotes and dashes. A form
   * that the grammar has respelled beyond that is taken to be the next word.
   */
  void moveTo(String form) {
    int next = skipSpace(end);
    for (int start = next; start < Math.min(text.length(), next + MAX_GAP); start++) {
      int stop = match(form, start);
      if (stop > start && (start == next || !insideWord(start))) {
        begin = skipSpace(start);
        end = stop;
        return;
      }
    }
    begin = next;
    end = next < text.length() ? text.offsetByCodePoints(next, 1) : next;
    while (end < text.length() && insideWord(end)) {
      end++;
    }
  }

  /** Returns where the form ends if it is at the start, or else -1. */
  private int match(String form, int start) {
    int position = start;
    for (int i = 0; i < form.length(); i++) {
      if (form.charAt(i) != ' ') {
        position = skipSpace(position);
        if (position == text.length() || fold(text.charAt(position)) != fold(form.charAt(i))) {
          return -1;
        }
        position++;
      }
    }
    return position;
  }

  private boolean insideWord(int offset) {
    return Character.isLetterOrDigit(text.charAt(offset - 1))
        && Character.isLetterOrDigit(text.charAt(offset));
  }

  private int skipSpace(int offset) {
    int i = offset;
    while (i < text.length() && (text.charAt(i) <= ' ' || Character.isSpaceChar(text.charAt(i)))) {
      i = i >= gapBegin && i < gapEnd ? gapEnd : i + 1;
    }
    if (i - offset > gapEnd - gapBegin) {
      gapBegin = offset;
      gapEnd = i;
    }
    return i;
  }

  private static char fold(char c) {
    return switch (c) {
      case '‘', '’', '`' -> '\'';
      case '“', '”' -> '"';
      case '–', '—' -> '-';
      default -> Character.toLowerCase(c);
    };
  }
}
