package org.cuteforce.text;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** What some bytes look like. Reads from a buffer's position to its limit, and moves neither. */
final class Sniffer {
  private static final int SAMPLE = 4096;

  /** Pairs of a file's first bytes, in Latin-1, and its kind. */
  private static final String[][] SIGNATURES = {
    {"\037\213", "gzip data"},
    {"PK\003\004", "a zip archive or an office document"},
    {"PK\005\006", "a zip archive"},
    {"%PDF-", "a PDF document"},
    {"\211PNG", "a PNG image"},
    {"\377\330\377", "a JPEG image"},
    {"GIF87a", "a GIF image"},
    {"GIF89a", "a GIF image"},
    {"\177ELF", "a program"},
    {"\312\376\272\276", "a Java class"},
    {"\3757zXZ", "xz data"},
    {"\050\265\057\375", "zstd data"},
    {"\320\317\021\340", "an office document"},
  };

  private Sniffer() {}

  /** Whether so few bytes could still turn out to be a byte order mark, a signature or UTF-16. */
  static boolean needsMore(ByteBuffer bytes) {
    int count = bytes.remaining();
    int last = count == 0 ? 0 : bytes.get(bytes.limit() - 1);
    boolean endsLine = (last == '\n' || last == '\r') && (count == 1 || at(bytes, 0) < 0xFE);
    return count < 8 && !endsLine;
  }

  /** The kind of binary file that starts like this, or null. */
  static @Nullable String signature(ByteBuffer bytes) {
    for (String[] signature : SIGNATURES) {
      if (startsWith(bytes, signature[0])) {
        return signature[1];
      }
    }
    return null;
  }

  /** The encoding that a byte order mark names, or null. */
  static @Nullable Charset marked(ByteBuffer bytes) {
    if (startsWith(bytes, "\357\273\277")) {
      return StandardCharsets.UTF_8;
    } else if (startsWith(bytes, "\377\376\0\0")) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, "\0\0\376\377")) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, "\377\376")) {
      return StandardCharsets.UTF_16LE;
    }
    return startsWith(bytes, "\376\377") ? StandardCharsets.UTF_16BE : null;
  }

  /** UTF-16, if most pairs of bytes are a zero and a printable character in one order; or null. */
  static @Nullable Charset unmarkedUtf16(ByteBuffer bytes) {
    int pairs = Math.min(bytes.remaining(), SAMPLE) / 2;
    int little = 0;
    int big = 0;
    for (int i = 0; i < pairs; i++) {
      int first = at(bytes, 2 * i);
      int second = at(bytes, 2 * i + 1);
      little += second == 0 && !isControl(first) ? 1 : 0;
      big += first == 0 && !isControl(second) ? 1 : 0;
    }
    if (pairs == 0 || 2 * Math.max(little, big) < pairs) {
      return null;
    }
    return little > big ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  /** Whether more of the bytes outside ASCII form UTF-8 sequences than stand astray. */
  static boolean isMostlyUtf8(ByteBuffer bytes) {
    int count = bytes.remaining();
    int balance = 0;
    int i = 0;
    while (i < count) {
      int lead = at(bytes, i++);
      int expected = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
      int found = 0;
      while (found < expected && i < count && (at(bytes, i) & 0xC0) == 0x80) {
        found++;
        i++;
      }
      if (lead >= 0x80) {
        balance += expected > 0 && found == expected ? 1 : -1;
      }
    }
    return balance >= 0;
  }

  /** A control character that text has no use for: not white space, a backspace or an escape. */
  static boolean isControl(int c) {
    return c < ' ' && (c < 7 || c > '\r') && c != 0x1B;
  }

  private static boolean startsWith(ByteBuffer bytes, String prefix) {
    for (int i = 0; i < prefix.length(); i++) {
      if (i >= bytes.remaining() || at(bytes, i) != prefix.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private static int at(ByteBuffer bytes, int index) {
    return bytes.get(bytes.position() + index) & 0xFF;
  }
}
