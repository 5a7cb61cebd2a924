package org.cuteforce.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import org.cuteforce.io.internal.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bytes of one input into text: by the encoding that was named, or by a byte order mark,
 * or else as UTF-8. No byte is replaced: one that does not fit is an error, as is binary data.
 *
 * @param name what messages call the input
 * @param stored whether it is a file, or the like. Only then is it read ahead to detect the
 *     encoding if it is not UTF-8, since a terminal or a pipe must not be kept waiting
 * @param option how the user names an encoding, such as {@code --encoding}; empty if they cannot
 * @param warnings takes one-line messages, which start with the name
 */
public record TextDecoder(String name, boolean stored, String option, Consumer<String> warnings) {
  /** The mark of UTF-16LE is the start of that of UTF-32LE. */
  private static final List<String> MARKED =
      List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

  /**
   * Opens a reader that closes the stream when it is closed, and drops a byte order mark and a
   * final Ctrl-Z. The message of each of its errors has the name and the place.
   *
   * @param encoding the encoding, or null if the bytes have to tell
   */
  public Reader open(InputStream bytes, @Nullable Charset encoding) throws IOException {
    BufferedInputStream in = new BufferedInputStream(bytes);
    Packing packing = Packing.of(in);
    if (packing != null) {
      throw new IOException(name + ": not text: it is " + packing + " data");
    } else if (Bytes.startsWith(in, "%PDF-")) {
      throw new IOException(name + ": not text: it is a PDF document");
    } else if (Bytes.startsWith(in, "PK\003\004")) {
      throw new IOException(name + ": not text: it is a zip archive or an office document");
    }
    return new DecodingReader(in, this, encoding != null ? encoding : marked(in));
  }

  /** Returns the encoding that a stream's byte order mark names, or null. It consumes nothing. */
  public static @Nullable Charset marked(BufferedInputStream in) throws IOException {
    // BOMInputStream would wait for four bytes, and a typed line may have fewer.
    for (String name : MARKED) {
      Charset charset = Charset.forName(name);
      if (Bytes.startsWith(in, "\uFEFF".getBytes(charset))) {
        return charset;
      }
    }
    return null;
  }

  /** Returns the end of a message about the encoding. */
  String remedy() {
    return option.isEmpty() ? "save it as UTF-8" : "name its encoding with " + option;
  }
}
