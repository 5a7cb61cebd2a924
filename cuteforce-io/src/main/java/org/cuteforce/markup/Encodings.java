package org.cuteforce.markup;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuteforce.io.TextDecoder;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The encodings that pages and mails declare. */
final class Encodings {
  static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** Browsers are bound to look at 1,024 bytes, but heed a later declaration too. */
  private static final int HEAD = 1 << 16;

  private static final Pattern CHARSET = Pattern.compile("(?i)charset\\s*=\\s*[\"']?([\\w:.-]+)");
  private static final Pattern XML =
      Pattern.compile("<\\?xml[^>]{0,100}encoding\\s*=\\s*[\"']([\\w:.-]+)");

  private Encodings() {}

  /** Opens a page in the encoding of its byte order mark, or else the one that it declares. */
  static Reader openPage(InputStream in, String name, Consumer<String> warnings)
      throws IOException {
    byte[] head = in.readNBytes(HEAD);
    PushbackInputStream whole = new PushbackInputStream(in, HEAD);
    whole.unread(head);
    Charset declared =
        isMarked(head)
            ? null
            : named(
                declaration(new String(head, StandardCharsets.ISO_8859_1)),
                problem -> warnings.accept(name + ": " + problem));
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    boolean wide = declared != null && declared.name().matches(".*UTF-(16|32).*");
    return TextDecoder.open(whole, name, wide ? null : declared, warnings);
  }

  /** Returns whether some bytes start with a byte order mark, or look like UTF-16 without one. */
  static boolean isMarked(byte[] start) {
    return start.length > 1
        && (start[0] == 0
            || start[1] == 0
            || (start[0] & 0xFF) >= 0xFE
            || (start[0] == (byte) 0xEF && start[1] == (byte) 0xBB));
  }

  private static String declaration(String head) {
    for (Element meta : Jsoup.parse(head).getElementsByTag("meta")) {
      Matcher content = CHARSET.matcher(meta.attr("content"));
      if (meta.hasAttr("charset")) {
        return meta.attr("charset");
      } else if (meta.attr("http-equiv").equalsIgnoreCase("content-type") && content.find()) {
        return content.group(1);
      }
    }
    Matcher xml = XML.matcher(head);
    return xml.lookingAt() ? xml.group(1) : "";
  }

  /** Returns what a label means to a browser, or null if the bytes have to tell. */
  static @Nullable Charset named(String label, Consumer<String> warnings) {
    String name = label.strip().toLowerCase(Locale.ROOT);
    try {
      Charset charset = name.isEmpty() ? StandardCharsets.US_ASCII : Charset.forName(name);
      return switch (charset.name()) {
        case "US-ASCII" -> null;
        case "ISO-8859-1" -> WINDOWS_1252;
        case "GB2312" -> Charset.forName("GBK");
        default -> charset;
      };
    } catch (IllegalArgumentException e) {
      String shown = name.substring(0, Math.min(40, name.length())).replaceAll("[^ -~]", "?");
      warnings.accept("the declared encoding '" + shown + "' is unknown, so it is detected");
      return null;
    }
  }

  /** Returns UTF-8 if the bytes are that, and else Windows-1252. */
  static Charset guess(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(1 << 10);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? WINDOWS_1252 : StandardCharsets.UTF_8;
  }
}
