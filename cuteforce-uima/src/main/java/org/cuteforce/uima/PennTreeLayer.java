package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import java.util.function.Consumer;

/** Writes DKPro's bracketed trees. */
final class PennTreeLayer {
  private static final char REPLACEMENT = 0xFFFD;

  private PennTreeLayer() {}

  static void write(CasSentence sentence, Consumer<StringBuilder> format) {
    StringBuilder line = new StringBuilder(8 * sentence.value().text().length());
    format.accept(line);
    line.setLength(line.length() - 1);
    PennTree tree = new PennTree(sentence.view(), sentence.begin(), sentence.end());
    tree.setPennTree(fitForXml(line.toString()));
    tree.addToIndexes();
  }

  /** Replaces what XML 1.0 cannot hold: controls, lone surrogates, U+FFFE and U+FFFF. */
  private static String fitForXml(String text) {
    char[] chars = text.toCharArray();
    boolean changed = false;
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c >= ' ' && c < Character.MIN_SURROGATE) {
        continue;
      }
      if (i + 1 < chars.length && Character.isSurrogatePair(c, chars[i + 1])) {
        i++;
      } else if (c <= Character.MAX_SURROGATE || c > REPLACEMENT) {
        chars[i] = REPLACEMENT;
        changed = true;
      }
    }
    return changed ? new String(chars) : text;
  }
}
