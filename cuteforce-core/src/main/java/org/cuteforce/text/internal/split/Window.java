package org.cuteforce.text.internal.split;

import java.io.IOException;
import java.io.Reader;
import org.cuteforce.text.internal.Entities;
import org.cuteforce.text.internal.Forms;
import org.cuteforce.text.internal.Gml;

/**
 * The part of an input that is still needed. It reads only when asked for a character that it
 * lacks, so nothing waits for input that a decision does not depend on.
 */
public final class Window {
  public static final int END = -1;

  private static final int CHUNK = 8192;
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private final Reader in;
  private final char[] chunk;
  private final StringBuilder text = new StringBuilder();
  private boolean exhausted;

  /** The place in the input of the character at {@link #counted}. */
  private long chars;

  private long codePoints;
  private long line = 1;
  private int counted;
  private char lastCounted;

  /** Takes the input's length in {@code char}s, or any larger number. */
  public Window(Reader in, int sizeHint) {
    this.in = in;
    this.chunk = new char[Math.max(1, Math.min(CHUNK, sizeHint))];
  }

  /** Where the text starts: past a byte order mark, which counts as no code point. */
  public int start() throws IOException {
    if (at(0) == BYTE_ORDER_MARK) {
      counted = 1;
      chars = 1;
    }
    return counted;
  }

  /** The character at an index, or {@link #END}. */
  public int at(int index) throws IOException {
    return index < text.length() || fill(index) ? text.charAt(index) : END;
  }

  private boolean fill(int index) throws IOException {
    while (index >= text.length() && !exhausted) {
      int count = in.read(chunk);
      exhausted = count < 0;
      text.append(String.valueOf(chunk, 0, Math.max(0, count)));
    }
    return index < text.length();
  }

  /** All that has been read and not dropped. */
  public CharSequence text() {
    return text;
  }

  public String substring(int begin, int end) {
    return text.substring(begin, end);
  }

  /**
   * The end of the word at {@code from}, with any markup or note that holds spaces; about {@code
   * limit} at most. A word also ends where a sentence may start right after a stop.
   */
  public int wordEnd(int from, int limit) throws IOException {
    int i = from;
    while (i < limit) {
      int c = at(i);
      if (c > '?' && c <= '~') {
        i++;
      } else if (c == '.' || c == '!' || c == '?') {
        i = Seams.trailEnd(this, i + 1);
        if (Seams.startsSentence(this, i)) {
          return i;
        }
      } else if (c == END || spaceEnd(i) > i) {
        return i;
      } else if (c == Gml.BAR || (c == Gml.OPEN && Gml.isOpaque(at(i + 1)))) {
        fillParagraph(i, i + Gml.LOOK_AHEAD);
        int size = text.length();
        i =
            Math.max(
                i + 1, c == Gml.BAR ? Gml.markEnd(text, i, size) : Gml.opaqueEnd(text, i, size));
      } else {
        i++;
      }
    }
    return Character.isHighSurrogate(text.charAt(i - 1)) && Character.isLowSurrogate((char) at(i))
        ? i + 1
        : i;
  }

  /** The end of the space at an index, which may be spelt as an entity; or else that index. */
  public int spaceEnd(int index) throws IOException {
    int c = at(index);
    if (c != '&') {
      return Forms.isSpace(c) ? index + 1 : index;
    }
    int end = index + 1;
    while (end < index + Entities.MAX_LENGTH && at(end) > ' ') {
      end++;
    }
    return Entities.spaceEnd(text, index, end);
  }

  private void fillParagraph(int from, int to) throws IOException {
    int i = from;
    while (text.length() < to && at(i) != END && !Gml.endsBlankLine(text, i)) {
      i++;
    }
  }

  /** Moves the place that the counters describe forward to an index. */
  public void countTo(int index) {
    chars += index - counted;
    codePoints += index - counted;
    char previous = lastCounted;
    for (int i = counted; i < index; i++) {
      char c = text.charAt(i);
      if (c == '\r' || (c == '\n' && previous != '\r')) {
        line++;
      } else if (Character.isLowSurrogate(c) && Character.isHighSurrogate(previous)) {
        codePoints--;
      }
      previous = c;
    }
    lastCounted = previous;
    counted = index;
  }

  /** Lets go of what precedes an index, and returns that character's new index. */
  public int dropBefore(int index) {
    if (index < CHUNK || index < text.length() / 2) {
      return index;
    }
    countTo(index);
    text.delete(0, index);
    counted = 0;
    return 0;
  }

  public long chars() {
    return chars;
  }

  public long codePoints() {
    return codePoints;
  }

  public long line() {
    return line;
  }
}
