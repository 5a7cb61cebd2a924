package org.cuteforce.cli;

import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.cuteforce.engine.InputReader;
import org.cuteforce.io.Packing;
import org.cuteforce.io.TextDecoder;

/**
 * A file or standard input, which says when a read may have to wait, and names itself in errors.
 */
final class Input extends FilterInputStream {
  /** The file name of standard input. */
  static final String STANDARD = "-";

  private final String file;
  private final Runnable beforeWaiting;

  /** A regular file never keeps us waiting, even at its end. */
  private final boolean mayWait;

  private Input(InputStream in, String file, boolean mayWait, Runnable beforeWaiting) {
    super(in);
    this.file = file;
    this.mayWait = mayWait;
    this.beforeWaiting = beforeWaiting;
  }

  static String name(String file) {
    return file.equals(STANDARD) ? "standard input" : file;
  }

  /** Opens a file. Whoever types or pipes text gets its results through {@code beforeWaiting}. */
  static Input open(String file, Terminal terminal, Runnable beforeWaiting) throws IOException {
    if (file.equals(STANDARD)) {
      return new Input(terminal.in(), file, true, beforeWaiting);
    }
    Path path = Path.of(file);
    if (Files.isDirectory(path)) {
      throw new IOException(file + ": a folder, not a text file");
    }
    path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
    return new Input(
        new FileInputStream(path.toFile()), file, !Files.isRegularFile(path), beforeWaiting);
  }

  /** Returns the text, for a command that has settings for it. */
  Reader text(InputReader reader, Consumer<String> warnings) throws IOException {
    return reader.open(this, name(file), !mayWait, warnings);
  }

  /** Returns the text, for a command that has none. */
  Reader text(Consumer<String> warnings) throws IOException {
    return new TextDecoder(name(file), !mayWait, "", warnings)
        .open(Packing.unpack(this, name(file)), null);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    try {
      if (mayWait && in.available() == 0) {
        beforeWaiting.run();
      }
      return in.read(buffer, offset, length);
    } catch (IOException e) {
      throw new IOException(name(file) + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void close() throws IOException {
    if (!file.equals(STANDARD)) {
      in.close();
    }
  }
}
