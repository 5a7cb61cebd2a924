package org.cuteforce.text;

import java.util.List;

/**
 * A tokenized sentence. Immutable.
 *
 * @param text the sentence exactly as in the input, with its line breaks and markup
 * @param offset how many code points of the input precede the text; 0 for a line read on its own
 * @param tokens the tokens, in order and without overlap; none for a blank line
 */
public record Sentence(String text, long offset, List<Token> tokens) {
  /** Checks that the tokens lie in the text, in order. */
  public Sentence {
    tokens = List.copyOf(tokens);
    int position = 0;
    for (Token token : tokens) {
      if (token.begin() < position || token.end() > text.length()) {
        throw new IllegalArgumentException(
            token + " overlaps another or lies outside a text of length " + text.length());
      }
      position = token.end();
    }
  }
}
