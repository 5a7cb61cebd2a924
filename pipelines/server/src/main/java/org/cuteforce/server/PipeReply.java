package org.cuteforce.server;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.format.Format;
import org.cuteforce.text.Sentence;

/**
 * The reply to one request on a {@link Pipe}, as it grows: a line of numbers, and then parts in
 * UTF-8. Not thread-safe.
 *
 * <p>The line has the size of all parts, and the sizes of the first two: an error, and warnings.
 * For each sentence follow what to add to the formats' offsets, its start and end in the text, and
 * the sizes of its own text and of each format's output. For a whole file, only that follows the
 * warnings.
 */
final class PipeReply {
  /** A longer line comes in pieces. */
  private static final int MAX_LINE = 1_000_000;

  private final String text;
  private final List<Format> outputs;
  private final boolean whole;
  private final boolean lines;
  private final StringBuilder numbers = new StringBuilder();
  private final StringBuilder warnings = new StringBuilder();
  private final List<byte[]> parts = new ArrayList<>();
  private String error = "";

  /**
   * Where the input starts that the next sentence's offsets count in: in chars, and code points.
   */
  private int position;

  private long shift;

  PipeReply(String text, List<Format> outputs, boolean whole, boolean lines) {
    this.text = text;
    this.outputs = outputs;
    this.whole = whole;
    this.lines = lines;
    // Python counts a byte order mark, and the readers would not.
    while (text.startsWith("\uFEFF", position)) {
      shift = ++position;
    }
  }

  /** Opens the text, before any sentence is added. */
  Reader read() {
    return new StringReader(text.substring(position));
  }

  List<Format> outputs() {
    return outputs;
  }

  void warn(String message) {
    warnings.append(message).append('\n');
  }

  void fail(String cause) {
    error = cause;
  }

  /** Adds a sentence with its output in each format. */
  void add(Sentence sentence, List<byte[]> printed) {
    if (!whole) {
      numbers.append(' ').append(shift).append(' ').append(shift + sentence.from(0));
      numbers.append(' ').append(shift + sentence.to(sentence.text().length()));
      add(sentence.text().getBytes(StandardCharsets.UTF_8));
    }
    printed.forEach(this::add);
    if (lines) {
      skipLine(sentence);
    }
  }

  private void add(byte[] part) {
    numbers.append(' ').append(part.length);
    parts.add(part);
  }

  private void skipLine(Sentence line) {
    int end = position;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    if (end - position > MAX_LINE) {
      end = position + line.text().length();
    } else if (end < text.length()) {
      end += text.startsWith("\r\n", end) ? 2 : 1;
    }
    shift += text.codePointCount(position, end);
    position = end;
  }

  void writeTo(ByteArrayOutputStream out) {
    List<byte[]> rest = !error.isEmpty() ? List.of() : whole ? List.of(file()) : parts;
    byte[] cause = error.getBytes(StandardCharsets.UTF_8);
    byte[] remarks = warnings.toString().getBytes(StandardCharsets.UTF_8);
    long size = cause.length + remarks.length + rest.stream().mapToLong(part -> part.length).sum();
    String line = size + " " + cause.length + " " + remarks.length + (whole ? "" : numbers) + "\n";
    out.writeBytes(line.getBytes(StandardCharsets.UTF_8));
    out.writeBytes(cause);
    out.writeBytes(remarks);
    rest.forEach(out::writeBytes);
  }

  private byte[] file() {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream document = outputs.get(0).document(file)) {
      for (byte[] part : parts) {
        document.write(part);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }
}
