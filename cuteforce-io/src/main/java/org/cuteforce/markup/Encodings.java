package org.cuteforce.markup;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.apache.james.mime4j.util.CharsetUtil;
import org.cuteforce.io.internal.Bytes;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;

/** The encodings that pages and mails declare. */
final class Encodings {
  /** As much of a page as jsoup searches for a declaration. */
  private static final int HEAD = 5 << 10;

  private Encodings() {}

  /** Returns what a page declares, or null if the bytes have to tell. It consumes nothing. */
  static @Nullable Charset ofPage(BufferedInputStream page) throws IOException {
    page.mark(HEAD);
    byte[] head = page.readNBytes(HEAD);
    page.reset();
    Charset declared = Jsoup.parse(new ByteArrayInputStream(head), null, "").charset();
    // UTF-8 is jsoup's default too, and a declaration that reads as ASCII is not in UTF-16.
    return declared.name().matches("(?i).*UTF-.*") ? null : meant(declared);
  }

  /** Returns what the part of a mail declares, or null if the bytes have to tell. */
  static @Nullable Charset ofPart(Part part) {
    Charset declared = CharsetUtil.lookup(part.parameter("charset").strip());
    return declared == null ? null : meant(declared);
  }

  /**
   * Returns the encoding in which to read the bytes of a part, and warns unless they are surely in
   * it. One bad part is no reason to refuse a whole mailbox.
   */
  static Charset ofBody(@Nullable Charset declared, byte[] bytes, Consumer<String> warnings) {
    Charset charset = declared == null ? StandardCharsets.UTF_8 : declared;
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return charset;
    } catch (CharacterCodingException e) {
      Charset detected = declared == null ? Bytes.detect(ByteBuffer.wrap(bytes)) : null;
      warnings.accept(
          "this part is not "
              + charset
              + (detected == null
                  ? ", so it has U+FFFD in places"
                  : ", so it is read as " + detected));
      return detected == null ? charset : detected;
    }
  }

  /** Returns what a label means to a browser. */
  private static @Nullable Charset meant(Charset declared) {
    return switch (declared.name()) {
      case "US-ASCII" -> null;
      case "ISO-8859-1" -> Charset.forName("windows-1252");
      case "GB2312" -> Charset.forName("GBK");
      default -> declared;
    };
  }
}
