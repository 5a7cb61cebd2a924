package org.cuteforce.text;

import java.io.IOException;
import org.cuteforce.text.internal.Forms;

/** The white space after a word. Scratch memory: each scan replaces the last. */
final class Gap {
  private static final int PARAGRAPH_SEPARATOR = 0x2029;

  private final Window window;
  private int end;
  private int lineBreaks;

  Gap(Window window) {
    this.window = window;
  }

  /**
   * Whether another word of the same paragraph follows. Reads nothing past a blank line, and takes
   * more than {@code maxLength} spaces for one.
   */
  boolean scan(int from, int maxLength) throws IOException {
    lineBreaks = 0;
    int previous = 0;
    for (end = from; end - from <= maxLength; end++) {
      int c = window.at(end);
      if (!Forms.isSpace(c)) {
        return c != Window.END;
      }
      if (c == '\r' || (c == '\n' && previous != '\r') || c == 0x85 || c == 0x2028) {
        lineBreaks++;
      }
      if (lineBreaks == 2 || c == PARAGRAPH_SEPARATOR) {
        return false;
      }
      previous = c;
    }
    return false;
  }

  /** Where the next word starts. */
  int end() {
    return end;
  }

  boolean breaksLine() {
    return lineBreaks > 0;
  }
}
