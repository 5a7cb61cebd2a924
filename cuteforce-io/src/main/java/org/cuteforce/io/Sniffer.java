package org.cuteforce.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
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
    boolean endsWord =
        last == ' '
            && count > 1
            && at(bytes, 0) < 0x7F
            && at(bytes, 1) >= ' '
            && at(bytes, 0) > ' ';
    return count < 8 && !endsLine && !endsWord;
  }

  /** The kind of binary file that starts like this, or null. */
  static @Nullable String signature(ByteBuffer bytes) {
    for (String[] signature : SIGNATURES) {
      if (startsWith(bytes, signature[0])) {
        return signature[1];
      }
    }
    // A sentence could start with these letters too, but a picture's width follows them.
    boolean gif = startsWith(bytes, "GIF87a") || startsWith(bytes, "GIF89a");
    return gif && bytes.remaining() > 7 && at(bytes, 7) < ' ' ? "a GIF image" : null;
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

  /** What the bytes outside ASCII say about their encoding. */
  enum Evidence {
    NONE,
    /** A sequence that would be nonsense in Windows-1252, such as the bytes of é or ’. */
    CERTAINLY_UTF8,
    PROBABLY_UTF8,
    WINDOWS_1252
  }

  /** Weighs well-formed UTF-8 sequences against stray bytes. */
  static Evidence weigh(ByteBuffer bytes) {
    int count = bytes.remaining();
    int wellFormed = 0;
    int stray = 0;
    int i = firstNonAscii(bytes);
    while (i < count) {
      int lead = at(bytes, i++);
      int expected = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
      int found = 0;
      while (found < expected && i < count && (at(bytes, i) & 0xC0) == 0x80) {
        found++;
        i++;
      }
      if (expected > 0 && found == expected) {
        if (lead == 0xC2 || lead == 0xC3 || lead == 0xE2 || lead == 0xF0) {
          return Evidence.CERTAINLY_UTF8;
        }
        wellFormed++;
      } else if (lead >= 0x80 && (expected == 0 || i < count)) {
        stray++;
      }
    }
    if (wellFormed > stray) {
      return Evidence.PROBABLY_UTF8;
    }
    return stray > 0 ? Evidence.WINDOWS_1252 : Evidence.NONE;
  }

  /** How many ASCII bytes come first. */
  static int firstNonAscii(ByteBuffer bytes) {
    int i = bytes.position();
    while (i < bytes.limit() && bytes.get(i) >= 0) {
      i++;
    }
    return i - bytes.position();
  }

  /** Whether these look like random bytes, even if they are too few to hold many controls. */
  static boolean isNoise(ByteBuffer bytes) {
    int count = Math.min(bytes.remaining(), SAMPLE);
    int controls = 0;
    int high = 0;
    for (int i = 0; i < count; i++) {
      controls += isControl(at(bytes, i)) && at(bytes, i) != 0x1A ? 1 : 0;
      high += at(bytes, i) >> 7;
    }
    return controls > 0 && 3 * high > count && !isUtf8(bytes);
  }

  private static boolean isUtf8(ByteBuffer bytes) {
    CharBuffer sink = CharBuffer.allocate(bytes.remaining());
    return !StandardCharsets.UTF_8.newDecoder().decode(bytes.duplicate(), sink, false).isError();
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
