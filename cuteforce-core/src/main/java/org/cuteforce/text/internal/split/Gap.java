package org.cuteforce.text.internal.split;

import java.io.IOException;
import org.cuteforce.text.internal.Characters;
import org.cuteforce.text.internal.Forms;

/** The white space after a word. Scratch memory: each scan replaces the last. */
final class Gap {
  private static final int PARAGRAPH_SEPARATOR = 0x2029;

  private final Window window;
  private int end;
  private int lineBreaks;
  private boolean deliberate;

  Gap(Window window) {
    this.window = window;
  }

  /**
   * Whether another word of the same paragraph follows. Reads nothing past a blank line, and takes
   * more than {@code maxLength} spaces for one.
   */
  boolean scan(int from, int maxLength) throws IOException {
    lineBreaks = 0;
    deliberate = false;
    int previous = 0;
    for (end = from; end - from <= maxLength; end++) {
      int c = window.at(end);
      int spaceEnd = window.spaceEnd(end);
      if (spaceEnd == end) {
        return c != Window.END;
      }
      end = spaceEnd - 1;
      lineBreaks += Forms.endsLine(previous, c) ? 1 : 0;
      deliberate |= c == Characters.LINE_SEPARATOR;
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

  /** Whether the line was ended by its writer, as with {@code <br>}, and not by wrapping. */
  boolean isDeliberate() {
    return deliberate;
  }

  boolean breaksLine() {
    return lineBreaks > 0;
  }
}
