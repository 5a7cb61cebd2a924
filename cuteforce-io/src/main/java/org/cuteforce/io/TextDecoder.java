package org.cuteforce.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into text, however an editor saved them: UTF-8 or UTF-16 with or without a byte order
 * mark, UTF-32 with one, or Windows-1252. The mark and a trailing Ctrl-Z are dropped.
 *
 * <p>Stateless and thread-safe; the readers that it returns are not.
 */
public final class TextDecoder {
  private TextDecoder() {}

  /**
   * Opens a reader that closes the stream when it is closed. The encoding is judged from the bytes
   * that have arrived, so a terminal is never kept waiting.
   *
   * @param name what messages call the input
   * @param forced the encoding, or null to detect it
   * @param warnings takes one-line messages, which start with the name
   * @throws IOException if the input is binary; the reader throws the same if that shows only later
   */
  public static Reader open(
      InputStream in, String name, @Nullable Charset forced, Consumer<String> warnings)
      throws IOException {
    return new DecodingReader(in, name, forced, warnings);
  }
}
