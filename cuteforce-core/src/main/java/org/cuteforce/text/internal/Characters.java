package org.cuteforce.text.internal;

import java.text.Normalizer;

/** The classes of characters that look alike, or like nothing. Stateless and thread-safe. */
public final class Characters {
  /** Stands for every dash that is longer than a hyphen. */
  public static final char DASH = '—';

  /** Stands for something that is one token whatever it holds, such as inline code. */
  public static final char OBJECT = '\uFFFC';

  /** Ends a line that its writer meant to end there. */
  public static final char LINE_SEPARATOR = 0x2028;

  /** The JDK sorts a run of combining marks in quadratic time, so longer runs are cut. */
  private static final int MAX_MARKS = 30;

  private Characters() {}

  /** Whether this is a soft hyphen, a zero-width or direction mark, or a variation selector. */
  public static boolean isInvisible(int c) {
    return c >= 0xAD
        && ((c >= 0xFE00 && c <= 0xFE0F)
            || (c >= 0xE0100 && c <= 0xE01EF)
            || c == 0x34F
            || Character.getType(c) == Character.FORMAT);
  }

  /** Whether this is an accent or another mark that belongs to the character before it. */
  public static boolean isCombining(int c) {
    if (c < 0x300) {
      return false;
    }
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  /** The plain twin of a quote, hyphen, dash or full-width form; any other character itself. */
  public static int fold(int c) {
    int narrow = c >= 0xFF01 && c <= 0xFF5E ? c - 0xFF01 + '!' : c;
    return switch (narrow) {
      case '`', '´', '‘', '’', '‚', '‛', 'ʼ', '‹', '›' -> '\'';
      case '“', '”', '„', '‟', '«', '»' -> '"';
      case 0x2010, 0x2011, 0x2012, 0x2212, 0xFE63 -> '-';
      case 0x2013, 0x2014, 0x2015, 0x2E3A, 0x2E3B, 0xFE58 -> DASH;
      default -> narrow;
    };
  }

  /** The text in Unicode's composed form, NFC, in linear time. */
  public static String compose(CharSequence text) {
    StringBuilder out = new StringBuilder(text.length());
    int done = 0;
    int marks = 0;
    boolean latin1 = true;
    int i = 0;
    while (i < text.length()) {
      int c = Character.codePointAt(text, i);
      latin1 &= c < 0x100;
      marks = isCombining(c) ? marks + 1 : 0;
      if (marks > MAX_MARKS) {
        out.append(Normalizer.normalize(text.subSequence(done, i), Normalizer.Form.NFC));
        done = i;
        marks = 1;
      }
      i += Character.charCount(c);
    }
    if (latin1) {
      // Already composed, and the normalizer's tables are slow to load.
      return text.toString();
    }
    return out.append(Normalizer.normalize(text.subSequence(done, i), Normalizer.Form.NFC))
        .toString();
  }
}
