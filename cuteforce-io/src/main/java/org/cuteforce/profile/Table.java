package org.cuteforce.profile;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.io.input.ReaderInputStream;
import org.cuteforce.io.Packing;
import org.cuteforce.io.TextDecoder;
import org.cuteforce.io.internal.file.UserFiles;
import org.cuteforce.text.internal.Excerpt;
import org.cuteforce.text.internal.Forms;

/**
 * A cursor over some columns of a table. It works on bytes, and decodes only the cells that are
 * asked for. A table without a file has no rows. Not thread-safe.
 */
final class Table implements Closeable {
  private static final int BUFFER_SIZE = 1 << 16;

  /** The most bytes in a row. Those of the treebanks stay below a hundredth of this. */
  private static final int MAX_ROW = 1 << 24;

  private static final byte[] BOM = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

  private final Path file;
  private final InputStream in;
  private final int[] columns;

  /** Where each cell of the row begins, up to the last wanted one and the one after it. */
  private final int[] cellStarts;

  private byte[] buffer = new byte[BUFFER_SIZE];
  private int position;
  private int limit;
  private int line;
  private int rowEnd;

  /** A cell may hold a carriage return, so that ends rows only where no line feed does. */
  private byte lineEnd;

  Table(Path profile, Schema schema, String name, String... wanted) throws IOException {
    file = fileOf(profile, name);
    boolean exists = Files.exists(file);
    columns = new int[wanted.length];
    int last = 0;
    for (int i = 0; exists && i < wanted.length; i++) {
      columns[i] = schema.indexOf(name, wanted[i]);
      last = Math.max(last, columns[i]);
    }
    cellStarts = new int[last + 2];
    in = exists ? open(file) : InputStream.nullInputStream();
  }

  /** Returns the place of a table's plain file, unless a gzipped one is newer, as in PyDelphin. */
  static Path fileOf(Path profile, String name) throws IOException {
    Path plain = profile.resolve(name);
    Path zipped = profile.resolve(name + ".gz");
    boolean newer =
        Files.isRegularFile(zipped)
            && (!Files.exists(plain)
                || Files.getLastModifiedTime(zipped).compareTo(Files.getLastModifiedTime(plain))
                    > 0);
    return newer ? zipped : plain;
  }

  private static InputStream open(Path file) throws IOException {
    InputStream stored = UserFiles.open(file);
    String name = file.toString();
    try {
      BufferedInputStream in = new BufferedInputStream(Packing.unpack(stored, name));
      Charset marked = TextDecoder.marked(in);
      return marked == null || marked.equals(StandardCharsets.UTF_8)
          ? in
          : ReaderInputStream.builder()
              .setReader(new TextDecoder(name, true, "", warning -> {}).open(in, marked))
              .setCharset(StandardCharsets.UTF_8)
              .get();
    } catch (IOException e) {
      stored.close();
      throw e;
    }
  }

  /** Moves to the next row, and returns whether there is one. */
  boolean next() throws IOException {
    while (true) {
      if (++line == 1) {
        lineEnd = firstLineEnd();
      }
      int end = endOfLine();
      if (position == limit) {
        return false;
      }
      int begin = position;
      position = Math.min(limit, end + 1);
      if (line == 1 && end - begin >= 3 && Arrays.equals(buffer, begin, begin + 3, BOM, 0, 3)) {
        begin += BOM.length;
      }
      if (end > begin && buffer[end - 1] == '\r') {
        end--;
      }
      if (!isBlank(begin, end)) {
        findCells(begin, end);
        rowEnd = end;
        return true;
      }
    }
  }

  private byte firstLineEnd() throws IOException {
    boolean more = true;
    while (more && limit < BUFFER_SIZE) {
      more = fill();
    }
    String start = new String(buffer, 0, limit, StandardCharsets.ISO_8859_1);
    return (byte)
        (start.indexOf('\n') < 0 && start.lastIndexOf('\r', limit - 2) >= 0 ? '\r' : '\n');
  }

  private boolean isBlank(int begin, int end) {
    for (int i = begin; i < end; i++) {
      if (buffer[i] > ' ') {
        return false;
      }
    }
    return Forms.strip(new String(buffer, begin, end - begin, StandardCharsets.UTF_8)).isEmpty();
  }

  private int endOfLine() throws IOException {
    int scanned = 0;
    do {
      for (int i = position + scanned; i < limit; i++) {
        if (buffer[i] == lineEnd) {
          return i;
        }
      }
      scanned = limit - position;
    } while (fill());
    return limit;
  }

  private boolean fill() throws IOException {
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
    if (limit == MAX_ROW) {
      throw error("a row may have " + (MAX_ROW >> 20) + " MB at most");
    } else if (limit == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * limit);
    }
    int count = in.read(buffer, limit, buffer.length - limit);
    limit += Math.max(0, count);
    return count >= 0;
  }

  private void findCells(int begin, int end) throws IOException {
    cellStarts[0] = begin;
    int found = 1;
    for (int i = begin; i < end && found < cellStarts.length; i++) {
      if (buffer[i] == '@') {
        cellStarts[found++] = i + 1;
      }
    }
    if (found < cellStarts.length - 1) {
      throw error("expected at least " + (cellStarts.length - 1) + " fields, found " + found);
    }
    if (found < cellStarts.length) {
      cellStarts[found] = end + 1;
    }
  }

  /** Returns a cell of the row, by its place among the wanted columns. */
  String cell(int wanted) throws IOException {
    int begin = cellStarts[columns[wanted]];
    int end = cellStarts[columns[wanted] + 1] - 1;
    byte[] bytes = new byte[end - begin];
    int length = 0;
    for (int i = begin; i < end; i++) {
      byte b = buffer[i];
      if (b == '\\' && i + 1 < end) {
        byte next = buffer[i + 1];
        if (next == '\\' || next == 's' || next == 'n') {
          b = (byte) (next == 's' ? '@' : next == 'n' ? '\n' : '\\');
          i++;
        }
      }
      bytes[length++] = b;
    }
    String cell = new String(bytes, 0, length, StandardCharsets.UTF_8);
    if (cell.indexOf('\uFFFD') < 0) {
      return cell;
    }
    try {
      return StandardCharsets.UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes, 0, length))
          .toString();
    } catch (CharacterCodingException e) {
      throw new IOException(place() + "not valid UTF-8", e);
    }
  }

  /** Returns a cell that holds an id or a number, without the blanks around it. */
  String key(int wanted) throws IOException {
    return Forms.strip(cell(wanted));
  }

  /** Writes the whole row as it is stored, with a line feed. */
  void copyRow(OutputStream out) throws IOException {
    out.write(buffer, cellStarts[0], rowEnd - cellStarts[0]);
    out.write('\n');
  }

  /** Returns an exception that names the file and the line. */
  IOException error(String cause) {
    return new IOException(place() + Excerpt.of(cause));
  }

  private String place() {
    return file + ":" + line + ": ";
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
