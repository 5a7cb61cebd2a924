package org.cuteforce.syntax;

import java.util.List;

/**
 * A node of a Penn-style tree: a phrase, or one token under its tag. Immutable.
 *
 * @param label the phrase's category, or the token's tag
 * @param children a phrase's children, in order; none for a token
 * @param token the token's index in its sentence, or -1 for a phrase
 */
public record Constituent(String label, List<Constituent> children, int token) {
  /** Copies the children. */
  public Constituent {
    children = List.copyOf(children);
  }

  /** Returns whether this is a token under its tag. */
  public boolean isToken() {
    return token >= 0;
  }
}
