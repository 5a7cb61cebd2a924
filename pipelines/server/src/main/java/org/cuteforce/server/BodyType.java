package org.cuteforce.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.cuteforce.engine.InputKind;
import org.cuteforce.io.EncodingLabels;
import org.cuteforce.server.http.Refusal;
import org.cuteforce.server.http.Spool;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.MimeTypes;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/**
 * What a request says of its document.
 *
 * @param type the media type, in small letters and without parameters
 * @param charset null if the bytes have to tell
 */
record BodyType(String type, @Nullable Charset charset) {
  private static final String ADVICE = "send the document itself as the body, ";
  private static final int SAMPLE = 1 << 12;

  /** Encoded fields, a field that was typed into {@code curl -d}, or JSON. */
  private static final Pattern WRAPPED =
      Pattern.compile(
          "[\\w.%\\[\\]-]++=\\S*+\\s*+\\z"
              + "|(?:[\\w-]++=[^\\s&]*+&)*+(?i:text|input|q|data|document|content|body|sentence)="
              + "|\\s*+(?:\\[\\s*+)?\\{\\s*+\"[^\"]*+\"\\s*+:|\\s*+\\[\\s*+\"[^\"]*+\"\\s*+[,\\]]");

  /** Reads the headers, and refuses a body that they show to be more than a document. */
  static BodyType of(Request request) {
    String header = Objects.toString(request.getHeaders().get(HttpHeader.CONTENT_TYPE), "");
    String type = header.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
    String coding = request.getHeaders().get(HttpHeader.CONTENT_ENCODING);
    if (type.startsWith("multipart/") || (coding != null && !coding.equals("identity"))) {
      throw unsupported(ADVICE + "in no form and not compressed");
    }
    String label = MimeTypes.getCharsetFromContentType(header.toLowerCase(Locale.ROOT));
    Charset charset =
        label == null
            ? null
            : EncodingLabels.declared(label)
                .orElseThrow(() -> unsupported("unknown charset '" + label + "'"));
    return new BodyType(type, StandardCharsets.US_ASCII.equals(charset) ? null : charset);
  }

  /** Returns how to read the body, or {@link InputKind#TEXT} if the type does not tell. */
  InputKind kind() {
    // A subtype such as html or markdown reads like an extension.
    String subtype =
        type.replaceFirst(".*/(x-)?", "")
            .replace("+xml", "")
            .replaceFirst(".*\\+json|jsonlines", "json")
            .replace("tab-separated-values", "tsv");
    return InputKind.AUTO.of("." + subtype.replace("rfc822", "eml").replace("subrip", "srt"));
  }

  /** Refuses a form. Its type alone does not show one, since curl gives that to any body. */
  void check(Spool body) {
    try {
      if ((type.isEmpty() || type.equals("application/x-www-form-urlencoded"))
          && WRAPPED
              .matcher(new String(body.read().readNBytes(SAMPLE), StandardCharsets.ISO_8859_1))
              .lookingAt()) {
        throw unsupported(
            ADVICE
                + "in no form; if this is the document, call it text/plain, or application/json");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Refusal unsupported(String cause) {
    return new Refusal(HttpStatus.UNSUPPORTED_MEDIA_TYPE_415, cause);
  }
}
