package org.cuteforce.markup;

/**
 * A line of a text, without its line end. Past the last one, all lines are empty.
 *
 * @param begin its first {@code char}
 * @param end the {@code char} after its last
 */
record Line(String text, int begin, int end) {
  static Line at(String text, int begin) {
    int end = begin;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return new Line(text, begin, end);
  }

  /** Returns the first line, without a byte order mark. */
  static Line first(String text) {
    return at(text, text.startsWith("\uFEFF") ? 1 : 0);
  }

  Line next() {
    return at(text, Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1)));
  }

  boolean exists() {
    return begin < text.length();
  }

  String content() {
    return text.substring(begin, end);
  }

  boolean isBlank() {
    return content().isBlank();
  }
}
