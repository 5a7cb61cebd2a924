package org.cuteforce.profile;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import org.cuteforce.io.TextDecoder;

/** A table that an editor saved as UTF-16, in the bytes of UTF-8. Not thread-safe. */
final class Utf8Stream extends InputStream {
  private final Reader text;

  /** The last place is for the second half of a surrogate pair. */
  private final char[] chars = new char[1 << 13];

  private ByteBuffer bytes = ByteBuffer.allocate(0);

  private Utf8Stream(Reader text) {
    this.text = text;
  }

  /** Returns a stream's own bytes, unless they start with the byte order mark of UTF-16. */
  static InputStream of(InputStream raw, String name) throws IOException {
    InputStream in = new BufferedInputStream(raw);
    in.mark(2);
    int mark = in.read() << 8 | in.read();
    in.reset();
    return mark == 0xFEFF || mark == 0xFFFE
        ? new Utf8Stream(TextDecoder.open(in, name, null, warning -> {}))
        : in;
  }

  @Override
  public int read() throws IOException {
    return fill() ? bytes.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] target, int from, int length) throws IOException {
    if (length > 0 && !fill()) {
      return -1;
    }
    int count = Math.min(length, bytes.remaining());
    bytes.get(target, from, count);
    return count;
  }

  private boolean fill() throws IOException {
    int count = bytes.hasRemaining() ? 0 : text.read(chars, 0, chars.length - 1);
    if (count > 0) {
      count +=
          Character.isHighSurrogate(chars[count - 1]) && text.read(chars, count, 1) > 0 ? 1 : 0;
      bytes = StandardCharsets.UTF_8.encode(CharBuffer.wrap(chars, 0, count));
    }
    return bytes.hasRemaining();
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
