package org.cuteforce.io.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.cuteforce.io.Packing;
import org.cuteforce.io.TextDecoder;

/**
 * Reads the files that people write, however an editor saved them. The message of every exception
 * starts with the file. Stateless and thread-safe.
 */
public final class UserFiles {
  private static final int BUFFER_SIZE = 1 << 16;
  private static final Pattern BLANK = Pattern.compile("\\h");

  private UserFiles() {}

  /** Opens a file's bytes. */
  public static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": a folder, not a file");
    }
    try {
      return Files.newInputStream(file);
    } catch (NoSuchFileException e) {
      throw new IOException(file + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new IOException(file + ": permission denied", e);
    }
  }

  /** Opens a file of any size, packed or not, to be read line by line. */
  public static Lines lines(Path file, int maxLine) throws IOException {
    InputStream in = open(file);
    String name = file.toString();
    try {
      return new Lines(decode(Packing.unpack(in, name), name), name, maxLine);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Reads a whole file, as {@link #read(Reader, String, int)} does. */
  public static String read(Path file, int maxLength) throws IOException {
    try (InputStream in = open(file)) {
      return read(in, file.toString(), maxLength);
    }
  }

  /** Reads a whole stream, which stays open, as {@link #read(Reader, String, int)} does. */
  public static String read(InputStream in, String name, int maxLength) throws IOException {
    return read(decode(in, name), name, maxLength);
  }

  /** Returns a whole text with line feeds as its line ends, and refuses one that is too long. */
  public static String read(Reader in, String name, int maxLength) throws IOException {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[BUFFER_SIZE >> 3];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      if (text.length() + count > maxLength) {
        throw new IOException(
            String.format(Locale.ROOT, "%s: longer than %,d characters", name, maxLength));
      }
      text.append(buffer, 0, count);
    }
    return text.toString().replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Returns a text with a plain space for each tab, no-break space and the like. */
  public static String withPlainSpaces(String text) {
    return BLANK.matcher(text).replaceAll(" ");
  }

  private static Reader decode(InputStream in, String name) throws IOException {
    return new TextDecoder(name, true, "", warning -> {}).open(in, null);
  }
}
