package org.cuteforce.markup;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuteforce.io.EncodingLabels;
import org.cuteforce.io.internal.Bytes;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The encodings that pages and mails declare. */
final class Encodings {
  /** As much of a page as is searched for a declaration. */
  private static final int HEAD = 5 << 10;

  private static final String LABEL = "\\s*+=\\s*+[\"']?([^\\s\"';]++)";
  private static final Pattern IN_TYPE = Pattern.compile("(?i)charset" + LABEL);
  private static final Pattern IN_XML = Pattern.compile("^\\s*+<\\?xml\\s[^>]*encoding" + LABEL);

  private Encodings() {}

  /** Returns what a page declares, or null if the bytes have to tell. It consumes nothing. */
  static @Nullable Charset ofPage(BufferedInputStream page) throws IOException {
    page.mark(HEAD);
    byte[] head = page.readNBytes(HEAD);
    page.reset();
    String text = new String(head, StandardCharsets.ISO_8859_1);
    List<String> labels = new ArrayList<>();
    for (Element meta : Jsoup.parse(text).getElementsByTag("meta")) {
      labels.add(meta.attr("charset"));
      if (meta.attr("http-equiv").equalsIgnoreCase("content-type")) {
        labels.add(label(IN_TYPE.matcher(meta.attr("content"))));
      }
    }
    labels.add(label(IN_XML.matcher(text)));
    // Many pages claim UTF-8 in vain, and a declaration that reads as ASCII is not in UTF-16.
    return labels.stream()
        .flatMap(label -> EncodingLabels.declared(label).stream())
        .findFirst()
        .filter(charset -> !charset.name().matches("(?i).*UTF-.*|US-ASCII"))
        .orElse(null);
  }

  private static String label(Matcher declaration) {
    return declaration.find() ? declaration.group(1) : "";
  }

  /** Returns what the part of a mail declares, or null if the bytes have to tell. */
  static @Nullable Charset ofPart(Part part) {
    return EncodingLabels.declared(part.parameter("charset"))
        .filter(charset -> !charset.equals(StandardCharsets.US_ASCII))
        .orElse(null);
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
}
