package org.cuteforce.io.internal.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import org.cuteforce.text.internal.Excerpt;
import org.jspecify.annotations.Nullable;

/** The lines of a text, which end at LF, CRLF or CR, and have a limit on their length. */
public final class Lines implements Closeable {
  private final Reader in;
  private final String name;
  private final int maxLength;
  private final char[] buffer = new char[1 << 13];
  private int position;
  private int limit;
  private long number;
  private boolean afterCarriageReturn;

  /** Takes over a text, which messages call by a name. */
  public Lines(Reader in, String name, int maxLength) {
    this.in = in;
    this.name = name;
    this.maxLength = maxLength;
  }

  /** Returns the next line, or null after the last. */
  public @Nullable String next() throws IOException {
    number++;
    if (afterCarriageReturn && fill() && buffer[position] == '\n') {
      position++;
    }
    StringBuilder line = new StringBuilder();
    while (fill()) {
      int begin = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      if (line.append(buffer, begin, position - begin).length() > maxLength) {
        throw error(
            String.format(Locale.ROOT, "a line may have %,d characters at most", maxLength));
      } else if (position < limit) {
        afterCarriageReturn = buffer[position++] == '\r';
        return withoutMark(line);
      }
    }
    return line.isEmpty() ? null : withoutMark(line);
  }

  /** Files that were joined have a byte order mark where each began. */
  private static String withoutMark(StringBuilder line) {
    return line.substring(!line.isEmpty() && line.charAt(0) == '\uFEFF' ? 1 : 0);
  }

  private boolean fill() throws IOException {
    if (position == limit) {
      position = 0;
      limit = in.read(buffer);
    }
    return position < limit;
  }

  /** Returns the number of the latest line, counting from 1. */
  public long number() {
    return number;
  }

  /** Returns an error that names the text and the latest line. */
  public IOException error(String cause) {
    return error(number, cause);
  }

  /** Returns an error that names the text and a line. */
  public IOException error(long line, String cause) {
    return new IOException(name + ":" + line + ": " + Excerpt.of(cause));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
