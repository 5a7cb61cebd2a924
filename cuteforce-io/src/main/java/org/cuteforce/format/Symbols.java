package org.cuteforce.format;

import java.util.HexFormat;
import org.cuteforce.format.internal.Characters;

/** Writes users' text into the notations of EDS and DMRS. */
final class Symbols {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private Symbols() {}

  /** Appends a symbol, with each character of the notation's own syntax as in a URL. */
  static void bare(String text, String syntax, StringBuilder out) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (syntax.indexOf(c) >= 0) {
        out.append('%').append(HEX.toHexDigits((byte) c));
      } else {
        out.append(Characters.printable(c));
      }
    }
    if (text.isEmpty()) {
      out.append(Characters.REPLACEMENT);
    }
  }

  static void quoted(String text, StringBuilder out) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      out.append(c == '"' || c == '\\' ? "\\" : "").append(Characters.printable(c));
    }
    out.append('"');
  }
}
