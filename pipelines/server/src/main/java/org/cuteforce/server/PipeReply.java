package org.cuteforce.server;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cuteforce.engine.Documents;
import org.cuteforce.engine.InputReader;
import org.cuteforce.engine.SettingsException;
import org.cuteforce.find.PatternException;
import org.cuteforce.format.Format;
import org.cuteforce.format.OutputFile;
import org.cuteforce.layer.Place;
import org.cuteforce.server.http.Spool;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.jspecify.annotations.Nullable;

/**
 * The reply to one request on a {@link Pipe}, as it grows: a line of numbers, and then parts in
 * UTF-8. Not thread-safe.
 *
 * <p>The line has the size of all parts, and then that of each: an error, warnings, and the files.
 * For each sentence follows what to add to the formats' offsets, for them to count in the text.
 */
final class PipeReply {
  /** A longer line comes in pieces. */
  private static final int MAX_LINE = 1_000_000;

  private record Part(OutputFile file, Spool bytes) {}

  private final String text;
  private final boolean lines;
  private final RecentTexts recent;
  private final List<Part> parts = new ArrayList<>();
  private final StringBuilder shifts = new StringBuilder();
  private final StringBuilder warnings = new StringBuilder();

  /** Null once they are too many to keep. */
  private @Nullable List<Sheet> sheets = new ArrayList<>();

  /**
   * Where the input starts that the next sentence's offsets count in: in chars, and code points.
   */
  private int position;

  private long shift;

  PipeReply(String text, List<Format> formats, boolean lines, RecentTexts recent) {
    this.recent = recent;
    this.text = text;
    this.lines = lines;
    // Python counts a byte order mark, and the readers would not.
    while (text.startsWith("\uFEFF", position)) {
      shift = ++position;
    }
    try {
      for (Format format : formats) {
        Spool bytes = new Spool();
        OutputFile file = format.document(bytes);
        file.begin(Place.UNNAMED);
        parts.add(new Part(file, bytes));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a whole reply that tells why there is no other. */
  static byte[] failure(Throwable problem) {
    String cause =
        problem instanceof UncheckedIOException
                || problem instanceof SettingsException
                || problem instanceof PatternException
            ? String.valueOf(problem.getMessage())
            : "a sentence failed: " + problem;
    int size = cause.getBytes(StandardCharsets.UTF_8).length;
    return (size + " " + size + " 0\n" + cause).getBytes(StandardCharsets.UTF_8);
  }

  /** Finds the sentences of the text. */
  void read(InputReader input, Consumer<String> remarks, Documents action) {
    try {
      input.read(
          new StringReader(text.substring(position)),
          "the text",
          Place.UNNAMED,
          remarks,
          remarks,
          action);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** Has the sentences forgotten, since some are missing. */
  void keepNone() {
    sheets = null;
  }

  void discard() {
    parts.forEach(part -> part.bytes().discard());
  }

  void warn(String message) {
    warnings.append(message).append('\n');
  }

  /** Adds a sentence with its output in each format. */
  void add(Sheet sheet, List<byte[]> outputs) {
    try {
      for (int i = 0; i < parts.size(); i++) {
        parts.get(i).file().write(outputs.get(i));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (sheets == null || !recent.fits(text, sheets)) {
      sheets = null;
    } else {
      sheets.add(sheet);
    }
    shifts.append(' ').append(shift);
    if (lines) {
      skipLine(sheet.sentence());
    }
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

  /** Writes the reply, and keeps the sentences for a later request. */
  void writeTo(OutputStream out) {
    if (sheets != null && recent.fits(text, sheets)) {
      recent.put(text, sheets);
    }
    byte[] remarks = warnings.toString().getBytes(StandardCharsets.UTF_8);
    StringBuilder sizes = new StringBuilder(" 0 ").append(remarks.length);
    long total = remarks.length;
    try {
      for (Part part : parts) {
        part.file().close();
        sizes.append(' ').append(part.bytes().size());
        total += part.bytes().size();
      }
      out.write(
          sizes
              .insert(0, total)
              .append(shifts)
              .append('\n')
              .toString()
              .getBytes(StandardCharsets.UTF_8));
      out.write(remarks);
      for (Part part : parts) {
        part.bytes().read().transferTo(out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      discard();
    }
  }
}
