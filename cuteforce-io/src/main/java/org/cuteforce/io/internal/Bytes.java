package org.cuteforce.io.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** What bytes show of themselves before they are decoded. */
public final class Bytes {
  private Bytes() {}

  /** Returns whether a stream starts with some bytes. It consumes none, and reads only a match. */
  public static boolean startsWith(BufferedInputStream in, byte[] start) throws IOException {
    in.mark(start.length);
    int same = 0;
    while (same < start.length && in.read() == (start[same] & 0xFF)) {
      same++;
    }
    in.reset();
    return same == start.length;
  }

  /** The same, for bytes that are given as Latin-1. */
  public static boolean startsWith(BufferedInputStream in, String start) throws IOException {
    return startsWith(in, start.getBytes(StandardCharsets.ISO_8859_1));
  }

  /**
   * Returns the encoding of bytes that are not UTF-8, or null. It is one with a byte for each
   * character: the detector takes some English for Chinese, by the apostrophes of Windows.
   */
  @SuppressWarnings("ByteBufferBackingArray") // Its callers allocate their buffers on the heap.
  public static @Nullable Charset detect(ByteBuffer bytes) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    Charset charset = name != null && Charset.isSupported(name) ? Charset.forName(name) : null;
    return charset != null && charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1
        ? charset
        : null;
  }
}
