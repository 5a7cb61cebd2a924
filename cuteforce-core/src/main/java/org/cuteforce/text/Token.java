package org.cuteforce.text;

/**
 * A Penn-style token, as a span of its sentence's text. Immutable.
 *
 * @param begin the first {@code char} of the token in {@link Sentence#text()}
 * @param end the {@code char} after its last
 */
public record Token(int begin, int end) {
  /** Checks that the span is not empty. */
  public Token {
    if (begin < 0 || end <= begin) {
      throw new IllegalArgumentException("not a token's span: " + begin + " to " + end);
    }
  }
}
