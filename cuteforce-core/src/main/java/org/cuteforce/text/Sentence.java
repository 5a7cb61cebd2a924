package org.cuteforce.text;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A tokenized sentence. Immutable.
 *
 * @param text the sentence exactly as in plain input, with its line breaks and GML marks; of a web
 *     page or other markup, what a reader sees
 * @param offset how many code points of the input precede the text; a line that is read on its own
 *     is an input by itself
 * @param tokens the tokens, in order and without overlap; none for a blank line
 */
public record Sentence(String text, long offset, List<Token> tokens) {
  /** Checks that the tokens lie in the text, in order. */
  public Sentence {
    if (!(tokens instanceof PlacedTokens placed && placed.places(text, offset))) {
      tokens = List.copyOf(tokens);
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

  /** Makes a sentence whose text need not be a copy of its input. */
  public Sentence(String text, long offset, List<Token> tokens, Origin origin) {
    this(text, offset, PlacedTokens.of(tokens, text, offset, origin));
  }

  /** Returns where the text's characters stand in the input. */
  public Origin origin() {
    return tokens instanceof PlacedTokens placed ? placed.origin : Origin.VERBATIM;
  }

  /** Returns where a span that begins at a {@code char} begins in the input, in code points. */
  public long from(int begin) {
    Origin origin = origin();
    return offset + (origin.isVerbatim() ? text.codePointCount(0, begin) : origin.from(begin));
  }

  /** Returns where a span that ends before a {@code char} ends in the input, in code points. */
  public long to(int end) {
    Origin origin = origin();
    return offset + (origin.isVerbatim() ? text.codePointCount(0, end) : origin.to(end));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sentence that
        && offset == that.offset
        && text.equals(that.text)
        && tokens.equals(that.tokens)
        && origin().equals(that.origin());
  }

  @Override
  public int hashCode() {
    return Objects.hash(text, offset, tokens);
  }
}
