package org.cuteforce.format.internal;

import org.cuteforce.text.internal.Forms;

/** What the formats need to know to keep a user's text on its line, and away from a terminal. */
public final class Characters {
  /** Stands for a character that cannot be shown. */
  public static final char REPLACEMENT = '\uFFFD';

  private Characters() {}

  /** Returns a character, or the replacement if it is a control character or ends a line. */
  public static char printable(char c) {
    return Character.isISOControl(c) || c == 0x2028 || c == 0x2029 ? REPLACEMENT : c;
  }

  /** Returns the offset of the first character that is not white space, or the end. */
  public static int skipSpace(String text, int begin, int end) {
    int i = begin;
    while (i < end && Forms.isSpace(text.charAt(i))) {
      i++;
    }
    return i;
  }

  /** Returns the offset of the first white space, or the end. */
  public static int skipWord(String text, int begin, int end) {
    int i = begin;
    while (i < end && !Forms.isSpace(text.charAt(i))) {
      i++;
    }
    return i;
  }

  /**
   * Appends a span of text as it is displayed, with one separator between its words and none around
   * them. A span with nothing to display gives the replacement, so that no field is ever empty.
   */
  public static void appendDisplayed(
      String text, int begin, int end, char separator, StringBuilder out) {
    String form = Forms.display(text, begin, end);
    if (isPlain(form, separator)) {
      out.append(form);
      return;
    }
    int start = out.length();
    boolean gap = false;
    for (int i = 0; i < form.length(); i++) {
      char c = form.charAt(i);
      if (Forms.isSpace(c)) {
        gap = out.length() > start;
      } else {
        if (gap) {
          out.append(separator);
        }
        gap = false;
        out.append(printable(c));
      }
    }
    if (out.length() == start) {
      out.append(REPLACEMENT);
    }
  }

  private static boolean isPlain(String form, char separator) {
    for (int i = 0; i < form.length(); i++) {
      char c = form.charAt(i);
      if (c > '~' || (c <= ' ' && (c != separator || i == 0))) {
        return false;
      }
    }
    return !form.isEmpty();
  }

  /** Rounds a score as every format does. */
  public static long thousandths(double score) {
    return (score < 0 ? -1 : 1) * Math.round(Math.min(Math.abs(score), 1e15) * 1000);
  }

  /** Appends a score with three decimals, whatever the locale; 0 if it is not a number. */
  public static void appendScore(double score, StringBuilder out) {
    long thousandths = Math.abs(thousandths(score));
    long fraction = thousandths % 1000;
    out.append(score < 0 && thousandths > 0 ? "-" : "").append(thousandths / 1000);
    out.append(fraction < 10 ? ".00" : fraction < 100 ? ".0" : ".").append(fraction);
  }
}
