package org.cuteforce.markup;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Undoes base64 and quoted-printable. A library would not tell where each byte came from. */
final class TransferDecoder {
  private static final String BASE64 =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  private TransferDecoder() {}

  /** Returns the text of an encoded part, whose charset may be unknown. */
  static Traced decode(String mail, Part part, Reading reading) {
    Charset declared = Encodings.ofPart(part);
    Traced bytes = bytes(mail, part);
    byte[] array = bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
    return characters(
        array,
        bytes,
        Encodings.ofBody(declared, array, problem -> reading.warn(part.from(), problem)));
  }

  /** Returns the bytes of an encoded part, each as a character. */
  static Traced bytes(String mail, Part part) {
    return part.transferEncoding().equals("base64")
        ? base64(mail, part.from(), part.to())
        : quotedPrintable(mail, part.from(), part.to(), Encodings.ofPart(part));
  }

  /** Gives each byte the letter in which it starts, and the third of a group the last one too. */
  private static Traced base64(String mail, int from, int to) {
    Traced bytes = Traced.empty();
    int bits = 0;
    int count = 0;
    int previous = from;
    for (int at = from; at < to; at++) {
      int value = BASE64.indexOf(mail.charAt(at));
      if (value >= 0) {
        bits = bits << 6 | value;
        count += 6;
        if (count >= 8) {
          count -= 8;
          bytes.add((char) (bits >> count & 0xFF), previous, count == 0 ? at + 1 : previous + 1);
        }
        previous = at;
      } else if (mail.charAt(at) == '=') {
        count = 0;
      }
    }
    return bytes;
  }

  private static Traced quotedPrintable(String mail, int from, int to, @Nullable Charset declared) {
    Charset charset = declared != null && declared.canEncode() ? declared : StandardCharsets.UTF_8;
    Traced bytes = Traced.empty();
    int at = from;
    while (at < to) {
      int c = mail.codePointAt(at);
      int end = at + Character.charCount(c);
      int soft = c == '=' ? softBreakEnd(mail, end, to) : -1;
      if (c == '=' && at + 2 < to && hex(mail, at + 1) >= 0 && hex(mail, at + 2) >= 0) {
        end = at + 3;
        bytes.add((char) (hex(mail, at + 1) << 4 | hex(mail, at + 2)), at, end);
      } else if (soft >= 0) {
        end = soft;
      } else if (c < 0x80) {
        bytes.add((char) c, at, end);
      } else {
        for (byte b : Character.toString(c).getBytes(charset)) {
          bytes.add((char) (b & 0xFF), at, end);
        }
      }
      at = end;
    }
    return bytes;
  }

  private static int hex(String mail, int at) {
    return mail.charAt(at) < 0x80 ? Character.digit(mail.charAt(at), 16) : -1;
  }

  /** Returns the start of the next line if only white space comes before it, or else -1. */
  private static int softBreakEnd(String mail, int from, int to) {
    int at = from;
    while (at < to && " \t".indexOf(mail.charAt(at)) >= 0) {
      at++;
    }
    if (at < to && mail.charAt(at) != '\n' && mail.charAt(at) != '\r') {
      return -1;
    }
    return Math.min(to, at + (mail.startsWith("\r\n", at) ? 2 : 1));
  }

  private static Traced characters(byte[] array, Traced bytes, Charset charset) {
    Traced text = Traced.empty();
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(array);
    CharBuffer out = CharBuffer.allocate(4);
    while (in.hasRemaining()) {
      int start = in.position();
      CoderResult result = CoderResult.OVERFLOW;
      out.clear();
      for (int room = 1; room <= 4 && result.isOverflow() && out.position() == 0; room++) {
        result = decoder.decode(in, out.limit(room), true);
      }
      if (out.position() == 0 && in.position() == start) {
        out.put(decoder.replacement());
        in.position(start + 1);
      }
      for (int i = 0; i < out.position(); i++) {
        text.add(out.get(i), bytes.from(start), bytes.to(in.position() - 1));
      }
    }
    return text;
  }
}
