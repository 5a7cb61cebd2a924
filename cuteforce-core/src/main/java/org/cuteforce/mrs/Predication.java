package org.cuteforce.mrs;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An elementary predication. Immutable.
 *
 * @param predicate the predicate in its short form, such as {@code _term_n_of} or {@code named}
 * @param label the handle that gives its place in the scope tree
 * @param arguments its variables by role, such as {@code ARG1}, in order
 * @param constant its CARG, such as the spelling of a name, or null
 * @param begin the offset of its first character, or {@link #NO_OFFSET}
 * @param end the offset after its last character, or {@link #NO_OFFSET}
 */
public record Predication(
    String predicate,
    Variable label,
    Map<String, Variable> arguments,
    @Nullable String constant,
    int begin,
    int end) {
  /** Both offsets of a predication that the grammar ties to no text. */
  public static final int NO_OFFSET = -1;

  /** Checks the span and copies the arguments. */
  public Predication {
    if ((begin < 0 || end < begin) && (begin != NO_OFFSET || end != NO_OFFSET)) {
      throw new IllegalArgumentException("not a span: " + begin + " to " + end);
    }
    arguments = OrderedMap.copyOf(arguments);
  }

  /** Returns whether it is tied to a span of text. */
  public boolean hasSpan() {
    return begin != NO_OFFSET;
  }

  /** Returns whether it is a quantifier, which binds its {@code ARG0} and does not introduce it. */
  public boolean isQuantifier() {
    return arguments.containsKey("RSTR");
  }

  Predication at(int newBegin, int newEnd) {
    return new Predication(predicate, label, arguments, constant, newBegin, newEnd);
  }
}
