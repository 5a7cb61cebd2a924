package org.cuteforce.derivation;

import java.util.List;

/**
 * A word of the grammar, and a leaf of a derivation. It may cover several tokens ({@code as well
 * as}) or part of one. Immutable.
 *
 * @param begin the offset of the first character
 * @param end the offset after the last character
 * @param entry the lexical entry, such as {@code term_n1}; a generic one for an unknown word
 * @param type the entry's lexical type, which is the supertag, such as {@code n_pp_c-of_le}
 * @param rules the lexical rules, such as {@code n_pl_olr}, innermost first
 */
public record LexicalItem(int begin, int end, String entry, String type, List<String> rules)
    implements Node {
  /** Checks the span and copies the rules. */
  public LexicalItem {
    if (begin < 0 || end < begin) {
      throw new IllegalArgumentException("not a span: " + begin + " to " + end);
    }
    rules = List.copyOf(rules);
  }
}
