package org.cuteforce.format.internal.draw;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Stacks the drawings that are written to it, one a line, in one picture. Not thread-safe.
 *
 * <p>A picture states its size first, and that is known last. So a small one is held back until it
 * is complete. A large one streams, and gets its size from a style rule at its end.
 */
public final class SvgDocument extends OutputStream {
  private static final int MAX_HELD_BYTES = 1 << 20;
  private static final int GAP = 12;
  private static final Pattern SIZE =
      Pattern.compile(Pattern.quote(Svg.START) + " width=\"(\\d+)\" height=\"(\\d+)\"[^>]*>");

  private final OutputStream out;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final ByteArrayOutputStream held = new ByteArrayOutputStream();
  private boolean streaming;
  private boolean closed;
  private long width = 1;
  private long height;

  /** Writes nothing yet. */
  public SvgDocument(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    int start = offset;
    for (int i = offset; i < offset + length; i++) {
      if (bytes[i] == '\n') {
        line.write(bytes, start, i - start);
        start = i + 1;
        place(line.toString(StandardCharsets.UTF_8));
        line.reset();
      }
    }
    line.write(bytes, start, offset + length - start);
  }

  private void place(String drawing) throws IOException {
    Matcher size = SIZE.matcher(drawing);
    if (!size.lookingAt() || !drawing.startsWith(Svg.STYLE, size.end())) {
      throw new IllegalArgumentException("not a line of the svg format");
    }
    height += height == 0 ? 0 : GAP;
    String placed =
        "<svg y=\""
            + height
            + '"'
            + drawing.substring(Svg.START.length(), size.end())
            + drawing.substring(size.end() + Svg.STYLE.length());
    width = Math.max(width, Long.parseLong(size.group(1)));
    height += Long.parseLong(size.group(2));
    (streaming ? out : held).write((placed + '\n').getBytes(StandardCharsets.UTF_8));
    if (!streaming && held.size() > MAX_HELD_BYTES) {
      streaming = true;
      begin("");
    }
  }

  private void begin(String size) throws IOException {
    print(Svg.START + size + ">\n" + Svg.STYLE + "\n");
    print("<rect class=\"desk\" width=\"100%\" height=\"100%\"/>\n");
    held.writeTo(out);
  }

  private void print(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try (out) {
      if (streaming) {
        print("<style>svg.cf:root { width: " + width + "px; height: " + height + "px }</style>\n");
      } else {
        long h = Math.max(height, 1);
        begin(
            " width=\""
                + width
                + "\" height=\""
                + h
                + "\" viewBox=\"0 0 "
                + width
                + " "
                + h
                + "\"");
      }
      print("</svg>\n");
    }
  }
}
