package org.cuteforce.uima;

/** Keeps features fit for XMI, where they are copied from the text. */
final class XmlText {
  private static final char REPLACEMENT = 0xFFFD;

  private XmlText() {}

  /** Replaces what XML 1.0 cannot hold: most controls, lone surrogates, U+FFFE and U+FFFF. */
  static String fit(String text) {
    StringBuilder changed = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c >= ' ' && c < Character.MIN_SURROGATE) || c == '\t' || c == '\n' || c == '\r') {
        continue;
      }
      if (i + 1 < text.length() && Character.isSurrogatePair(c, text.charAt(i + 1))) {
        i++;
      } else if (c <= Character.MAX_SURROGATE || c > REPLACEMENT) {
        changed = changed == null ? new StringBuilder(text) : changed;
        changed.setCharAt(i, REPLACEMENT);
      }
    }
    return changed == null ? text : changed.toString();
  }
}
