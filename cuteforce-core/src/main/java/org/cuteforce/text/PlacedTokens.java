package org.cuteforce.text;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/**
 * The tokens of a sentence, with its origin. They carry it because {@link Sentence} must keep its
 * three components, which programs match in record patterns. Immutable.
 */
final class PlacedTokens extends AbstractList<Token> implements RandomAccess {
  private final List<Token> tokens;
  private final String text;
  private final long offset;
  final Origin origin;

  private PlacedTokens(List<Token> tokens, String text, long offset, Origin origin) {
    this.tokens = tokens;
    this.text = text;
    this.offset = offset;
    this.origin = origin;
  }

  /** Returns a copy of some tokens, which has that origin and no other. */
  static List<Token> of(List<Token> tokens, String text, long offset, Origin origin) {
    if (origin.isVerbatim()) {
      return List.copyOf(tokens);
    } else if (origin.length() != text.length()) {
      throw new IllegalArgumentException(
          "an origin of " + origin.length() + " characters for a text of " + text.length());
    }
    return new PlacedTokens(List.copyOf(tokens), text, offset, origin);
  }

  /** Returns whether the origin is that of a text at an offset. */
  boolean places(String otherText, long otherOffset) {
    return offset == otherOffset && text.equals(otherText);
  }

  @Override
  public Token get(int index) {
    return tokens.get(index);
  }

  @Override
  public int size() {
    return tokens.size();
  }
}
