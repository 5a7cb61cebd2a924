package org.cuteforce.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The reader behind {@link TextDecoder}. Input with no sign of its encoding is read as UTF-8 until
 * a byte says otherwise, which is safe because the two candidates agree on ASCII.
 */
final class DecodingReader extends Reader {
  private static final int CAPACITY = 1 << 15;
  private static final String WINDOWS_1252 = "windows-1252";
  private static final char CTRL_Z = 0x1A;
  private static final char REPLACEMENT = '\uFFFD';

  private final InputStream in;
  private final String name;
  private final Consumer<String> warnings;
  private final ByteBuffer bytes = ByteBuffer.allocate(CAPACITY).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(CAPACITY).limit(0);
  private final BinaryCheck binaryCheck;
  private CharsetDecoder decoder;

  /** Whether later bytes may still change the choice between UTF-8 and Windows-1252. */
  private boolean guessing;

  /** How many bytes of the input precede the buffer. */
  private long offset;

  private boolean exhausted;
  private boolean started;
  private boolean warned;
  private boolean holdsCtrlZ;

  DecodingReader(InputStream in, String name, @Nullable Charset forced, Consumer<String> warnings)
      throws IOException {
    this.in = in;
    this.name = name;
    this.warnings = warnings;
    while (!exhausted && Sniffer.needsMore(bytes)) {
      readBytes();
    }
    Charset known = forced != null ? forced : Sniffer.marked(bytes);
    known = known != null ? known : Sniffer.unmarkedUtf16(bytes);
    guessing = known == null;
    Charset charset = known != null ? known : StandardCharsets.UTF_8;
    decoder = charset.newDecoder();
    binaryCheck = new BinaryCheck(name, charset);
    binaryCheck.checkStart(bytes, guessing);
    reviseGuess();
  }

  @Override
  public int read(char[] target, int from, int length) throws IOException {
    Objects.checkFromIndexSize(from, length, target.length);
    while (length > 0 && !chars.hasRemaining()) {
      if (!decode()) {
        return -1;
      }
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, from, count);
    return count;
  }

  /** Refills the characters, perhaps with none; false at the end of the input. */
  private boolean decode() throws IOException {
    chars.clear();
    int held = holdsCtrlZ ? 1 : 0;
    if (holdsCtrlZ) {
      chars.put(CTRL_Z);
    }
    while (chars.position() < CAPACITY - 1) {
      CoderResult result = decoder.decode(bytes, chars, exhausted);
      if (result.isError() && chars.hasRemaining()) {
        recover(result.length());
      } else if (chars.position() > held || exhausted) {
        break;
      } else {
        binaryCheck.check(bytes, readBytes());
        reviseGuess();
      }
    }
    chars.flip();
    boolean progressed = chars.limit() > held;
    // A Ctrl-Z is held back until something follows it.
    holdsCtrlZ = chars.hasRemaining() && chars.get(chars.limit() - 1) == CTRL_Z;
    chars.limit(chars.limit() - (holdsCtrlZ ? 1 : 0));
    if (!started && chars.hasRemaining()) {
      started = true;
      chars.position(chars.get(0) == '\uFEFF' ? 1 : 0);
    }
    return progressed;
  }

  /** Looks at bytes that have just arrived, before any of them is decoded. */
  private void reviseGuess() {
    if (!guessing) {
      return;
    }
    Sniffer.Evidence evidence = Sniffer.weigh(bytes);
    boolean utf8 = decoder.charset().equals(StandardCharsets.UTF_8);
    if (evidence == Sniffer.Evidence.CERTAINLY_UTF8) {
      decoder = StandardCharsets.UTF_8.newDecoder();
      guessing = false;
    } else if (utf8 && evidence == Sniffer.Evidence.PROBABLY_UTF8) {
      guessing = false;
    } else if (utf8 && evidence == Sniffer.Evidence.WINDOWS_1252) {
      decoder = Charset.forName(WINDOWS_1252).newDecoder();
      long place = offset + bytes.position() + Sniffer.firstNonAscii(bytes);
      warn("byte " + place + " is not UTF-8, so the text is read as Windows-1252");
    }
  }

  /** Gets past bytes that the decoder refused. */
  private void recover(int length) {
    long place = offset + bytes.position();
    if (decoder.charset().equals(StandardCharsets.UTF_8) && length == 1) {
      // A lone stray byte is most often a letter or a quote pasted from a Windows file.
      warn("byte " + place + " is not UTF-8; such bytes are read as Windows-1252");
      chars.put(new String(new byte[] {bytes.get()}, Charset.forName(WINDOWS_1252)));
    } else if (exhausted && bytes.remaining() == 1 && bytes.get(bytes.position()) == CTRL_Z) {
      bytes.get();
    } else {
      warn("byte " + place + " is not " + decoder.charset() + "; such bytes are read as U+FFFD");
      // The UTF-16 decoders blame the good character after a lone surrogate too.
      boolean utf16 = decoder.charset().name().startsWith("UTF-16");
      bytes.position(bytes.position() + (utf16 ? Math.min(length, 2) : length));
      chars.put(REPLACEMENT);
    }
  }

  private void warn(String problem) {
    if (!warned) {
      warned = true;
      warnings.accept(name + ": " + problem + " (name another encoding with --encoding)");
    }
  }

  /** Reads what has arrived, and returns where it starts in the buffer. */
  private int readBytes() throws IOException {
    offset += bytes.position();
    bytes.compact();
    int from = bytes.position();
    int count = in.read(bytes.array(), from, bytes.remaining());
    exhausted = count < 0;
    bytes.limit(from + Math.max(0, count)).position(0);
    return from;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
