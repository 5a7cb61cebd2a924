package org.cuteforce.format.internal;

/** Writes text as a JSON string that stays on its line. */
public final class JsonStrings {
  private JsonStrings() {}

  /** Appends a span of text in quotes. */
  public static void append(String source, int begin, int end, StringBuilder out) {
    out.append('"');
    int plain = begin;
    for (int i = begin; i < end; i++) {
      char c = source.charAt(i);
      boolean ascii = c >= ' ' && c <= '~';
      if (ascii ? (c == '"' || c == '\\') : needsEscape(source, i, begin, end)) {
        out.append(source, plain, i);
        escape(c, out);
        plain = i + 1;
      }
    }
    if (plain == 0 && end == source.length()) {
      out.append(source); // a bulk copy, which appending a range is not
    } else {
      out.append(source, plain, end);
    }
    out.append('"');
  }

  /** Finds controls, line separators, and halves of a pair, which UTF-8 cannot carry. */
  private static boolean needsEscape(String source, int i, int begin, int end) {
    char c = source.charAt(i);
    if (Character.isHighSurrogate(c)) {
      return i + 1 == end || !Character.isLowSurrogate(source.charAt(i + 1));
    } else if (Character.isLowSurrogate(c)) {
      return i == begin || !Character.isHighSurrogate(source.charAt(i - 1));
    }
    return Character.isISOControl(c) || c == 0x2028 || c == 0x2029;
  }

  private static void escape(char c, StringBuilder out) {
    switch (c) {
      case '"', '\\' -> out.append('\\').append(c);
      case '\n' -> out.append("\\n");
      case '\r' -> out.append("\\r");
      case '\t' -> out.append("\\t");
      default -> {
        out.append("\\u");
        for (int shift = 12; shift >= 0; shift -= 4) {
          out.append(Character.forDigit((c >> shift) & 0xF, 16));
        }
      }
    }
  }
}
