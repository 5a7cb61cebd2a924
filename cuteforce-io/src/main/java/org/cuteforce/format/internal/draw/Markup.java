package org.cuteforce.format.internal.draw;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.cuteforce.format.internal.Characters;

/** Keeps text from becoming markup, and reads the files that go into a document. */
final class Markup {
  private Markup() {}

  /** Appends text for an element or a quoted attribute, on one line, as XML 1.0 allows it. */
  static void escape(String text, StringBuilder out) {
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\n' -> out.append("&#10;");
        default -> {
          if (c > Character.MAX_VALUE) {
            out.appendCodePoint(c);
          } else if (c >= 0xFFFE || Character.isSurrogate((char) c)) {
            out.append(Characters.REPLACEMENT);
          } else {
            out.append(Characters.printable((char) c));
          }
        }
      }
    }
  }

  /** Returns text of at most so many code points, with an ellipsis for what is left out. */
  static String shorten(String text, int limit) {
    return text.codePointCount(0, text.length()) <= limit
        ? text
        : text.substring(0, text.offsetByCodePoints(0, limit - 1)) + "…";
  }

  static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Markup.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
