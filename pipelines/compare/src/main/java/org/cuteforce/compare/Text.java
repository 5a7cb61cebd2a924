package org.cuteforce.compare;

/** Makes users' text safe for a terminal, for XML and for a page. */
final class Text {
  private Text() {}

  /** Returns text of the same length, on one line, without what XML or a terminal cannot hold. */
  static String printable(String text) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints().map(Text::printable).forEach(out::appendCodePoint);
    return out.toString();
  }

  private static int printable(int c) {
    if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
      return Character.isWhitespace(c) || c == 0x85 ? ' ' : 0xFFFD;
    }
    return c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE ? 0xFFFD : c;
  }

  /** Returns text for an element, or for an attribute in double quotes. */
  static String html(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  static String shorten(String text, int limit) {
    return length(text) <= limit
        ? text
        : text.substring(0, text.offsetByCodePoints(0, limit - 1)) + "…";
  }
}
