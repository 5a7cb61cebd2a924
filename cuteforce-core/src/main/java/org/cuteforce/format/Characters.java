package org.cuteforce.format;

/** What the formats need to know to keep a user's text on its line, and away from a terminal. */
final class Characters {
  /** Stands for a character that cannot be shown. */
  static final char REPLACEMENT = '\uFFFD';

  private Characters() {}

  /** Returns whether any common reader takes a character for white space or a line break. */
  static boolean isSpace(char c) {
    if (c < 0x85) {
      return c <= ' ' && Character.isWhitespace(c);
    }
    return c == 0x85 || Character.isSpaceChar(c);
  }

  /** Returns a character, or the replacement if it is a control character. */
  static char printable(char c) {
    return Character.isISOControl(c) ? REPLACEMENT : c;
  }

  /** Returns the offset of the first character that is not white space, or the end. */
  static int skipSpace(String text, int begin, int end) {
    int i = begin;
    while (i < end && isSpace(text.charAt(i))) {
      i++;
    }
    return i;
  }

  /** Returns the offset of the first white space, or the end. */
  static int skipWord(String text, int begin, int end) {
    int i = begin;
    while (i < end && !isSpace(text.charAt(i))) {
      i++;
    }
    return i;
  }

  /** Appends a score with three decimals, whatever the locale; 0 if it is not a number. */
  static void appendScore(double score, StringBuilder out) {
    long thousandths = Math.round(Math.min(Math.abs(score), 1e15) * 1000);
    long fraction = thousandths % 1000;
    out.append(score < 0 && thousandths > 0 ? "-" : "").append(thousandths / 1000);
    out.append(fraction < 10 ? ".00" : fraction < 100 ? ".0" : ".").append(fraction);
  }
}
