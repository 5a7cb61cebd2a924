package org.cuteforce.text;

import java.util.List;

/**
 * A tokenized sentence. Immutable.
 *
 * @param text the sentence exactly as in plain input, with its line breaks and GML marks; of a web
 *     page or other markup, what a reader sees
 * @param offset how many code points of the input precede the text; a line that is read on its own
 *     is an input by itself
 * @param tokens the tokens, in order and without overlap; none for a blank line
 * @param origin where the text's characters stand in the input
 */
public record Sentence(String text, long offset, List<Token> tokens, Origin origin) {
  /** Checks that the tokens lie in the text, in order. */
  public Sentence {
    tokens = List.copyOf(tokens);
    if (!origin.isVerbatim() && origin.length() != text.length()) {
      throw new IllegalArgumentException(
          "an origin of " + origin.length() + " characters for a text of " + text.length());
    }
    int position = 0;
    for (Token token : tokens) {
      if (token.begin() < position || token.end() > text.length()) {
        throw new IllegalArgumentException(
            token + " overlaps another or lies outside a text of length " + text.length());
      }
      position = token.end();
    }
  }

  /** Makes a sentence whose text is a copy of its input. */
  public Sentence(String text, long offset, List<Token> tokens) {
    this(text, offset, tokens, Origin.VERBATIM);
  }

  /** Returns where a span that begins at a {@code char} begins in the input, in code points. */
  public long from(int begin) {

    return offset + (origin.isVerbatim() ? text.codePointCount(0, begin) : origin.from(begin));
  }

  /** Returns where a span that ends before a {@code char} ends in the input, in code points. */
  public long to(int end) {

    return offset + (origin.isVerbatim() ? text.codePointCount(0, end) : origin.to(end));
  }

  /** Returns a token as it is written. */
  public String form(int token) {
    return text.substring(tokens.get(token).begin(), tokens.get(token).end());
  }
}
