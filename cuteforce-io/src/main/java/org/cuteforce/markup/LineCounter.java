package org.cuteforce.markup;

/** Names places of an input for messages. They must be asked for in order. */
final class LineCounter {
  private final String input;
  private int position;
  private int line = 1;

  LineCounter(String input) {
    this.input = input;
  }

  /** Returns "line N" for the index of a {@code char}. */
  String at(int index) {
    for (; position < index; position++) {
      char c = input.charAt(position);
      line += c == '\n' || (c == '\r' && !input.startsWith("\n", position + 1)) ? 1 : 0;
    }
    return "line " + line;
  }
}
