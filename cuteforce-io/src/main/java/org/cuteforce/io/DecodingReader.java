package org.cuteforce.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.cuteforce.io.internal.BinaryCheck;
import org.cuteforce.io.internal.Bytes;
import org.jspecify.annotations.Nullable;

/** A strict decoder that, unlike the JDK's reader, tells the place of a byte that it refuses. */
final class DecodingReader extends Reader {
  private static final int CAPACITY = 1 << 15;
  private static final char CTRL_Z = 0x1A;

  private final InputStream in;
  private final TextDecoder source;
  private final ByteBuffer bytes = ByteBuffer.allocate(4 * CAPACITY).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(CAPACITY).limit(0);
  private final BinaryCheck binary = new BinaryCheck();
  private CharsetDecoder decoder;
  private boolean detects;
  private boolean exhausted;

  /** How many bytes of the input precede the buffer. */
  private long offset;

  private long decoded;
  private long line = 1;

  DecodingReader(InputStream in, TextDecoder source, @Nullable Charset known) {
    this.in = in;
    this.source = source;
    decoder = (known == null ? StandardCharsets.UTF_8 : known).newDecoder();
    detects = known == null && source.stored();
  }

  @Override
  public int read(char[] target, int from, int length) throws IOException {
    Objects.checkFromIndexSize(from, length, target.length);
    while (length > 0 && !chars.hasRemaining()) {
      if (exhausted && !bytes.hasRemaining()) {
        return -1;
      }
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, from, count);
    return count;
  }

  /** Refills the characters, perhaps with none. */
  private void decode() throws IOException {
    boolean refused = decoder.decode(bytes, chars.clear(), exhausted).isError();
    int count = chars.flip().limit();
    if (count == 0 && refused) {
      detectOrRefuse();
    } else if (count == 0) {
      readBytes();
    } else {
      for (int i = 0; i < count; i++) {
        line += chars.get(i) == '\n' ? 1 : 0;
        requireText(chars.get(i));
      }
      if (chars.get(count - 1) == CTRL_Z && !bytes.hasRemaining() && !readBytes()) {
        chars.limit(count - 1);
      }
      chars.position(decoded == 0 && chars.array()[0] == '\uFEFF' ? 1 : 0);
      decoded += count;
    }
  }

  /** The detector is asked only now, so that UTF-8 is read once and is never second-guessed. */
  private void detectOrRefuse() throws IOException {
    long place = offset + bytes.position();
    String problem =
        source.name() + ": line " + line + ", byte " + place + ": not " + decoder.charset();
    while (detects && bytes.remaining() < bytes.capacity() && !exhausted) {
      readBytes();
    }
    boolean wide = decoder.charset().name().matches(".*UTF-(16|32).*");
    BinaryCheck ahead = new BinaryCheck();
    for (int i = bytes.position(); i < bytes.limit() && !wide; i++) {
      if (!ahead.accepts(bytes.get(i) & 0xFF)) {
        throw notText();
      }
    }
    // After text that is not ASCII, no other encoding can be right for all of it.
    Charset charset = detects && decoded == place ? Bytes.detect(bytes) : null;
    if (charset == null) {
      throw new IOException(problem + "; " + source.remedy());
    }
    source
        .warnings()
        .accept(problem + ", so it is read as " + charset + "; otherwise " + source.remedy());
    decoder = charset.newDecoder();
    detects = false;
  }

  private void requireText(char c) throws IOException {
    if (!binary.accepts(c)) {
      chars.limit(0);
      throw notText();
    }
  }

  private IOException notText() {
    return new IOException(
        source.name()
            + ": not text: zeros or many control characters in line "
            + line
            + "; if it is UTF-16, "
            + source.remedy());
  }

  /** Reads what has arrived; false at the end of the input. */
  private boolean readBytes() throws IOException {
    offset += bytes.position();
    int from = bytes.compact().position();
    int count = exhausted ? -1 : in.read(bytes.array(), from, bytes.remaining());
    exhausted = count < 0;
    bytes.limit(from + Math.max(0, count)).position(0);
    return !exhausted;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
