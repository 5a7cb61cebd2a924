package org.cuteforce.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * A node of a Penn-style tree: a phrase, or one token under its tag. Immutable.
 *
 * @param label the phrase's category, or the token's tag
 * @param children a phrase's children, in order; none for a token
 * @param token the token's index in its sentence, or -1 for a phrase
 * @param form the token as it is written; empty for a phrase
 */
public record Constituent(String label, List<Constituent> children, int token, String form) {
  /** Copies the children. */
  public Constituent {
    children = List.copyOf(children);
  }

  /** Returns a phrase. */
  public static Constituent phrase(String label, List<Constituent> children) {
    return new Constituent(label, children, -1, "");
  }

  /** Returns a token under its tag. */
  public static Constituent word(String tag, int token, String form) {
    return new Constituent(tag, List.of(), token, form);
  }

  /** Returns the tree in brackets, without the escapes of the format {@code penn}. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    // A tree may be too deep for recursion. A text on the stack closes a phrase.
    Deque<Object> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      if (pending.pop() instanceof Constituent node) {
        out.append(out.isEmpty() ? "(" : " (")
            .append(node.label)
            .append(node.isToken() ? " " + node.form : "");
        pending.push(")");
        for (int i = node.children.size() - 1; i >= 0; i--) {
          pending.push(node.children.get(i));
        }
      } else {
        out.append(')');
      }
    }
    return out.toString();
  }

  /** Returns whether this is a token under its tag. */
  public boolean isToken() {
    return token >= 0;
  }
}
