package org.cuteforce.uima;

import java.util.Arrays;
import java.util.Locale;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.parse.ParserOptions.Backtracking;
import org.cuteforce.parse.ParserOptions.Constraint;
import org.jspecify.annotations.Nullable;

/** Turns the parser's parameters into its options. */
final class SearchParameters {
  private SearchParameters() {}

  /**
   * Returns the default options, changed by each parameter that is set.
   *
   * @throws IllegalArgumentException if a value is unknown, or two of them conflict
   */
  static ParserOptions options(
      @Nullable String constraint, @Nullable String backtracking, @Nullable Integer beam) {
    ParserOptions options = ParserOptions.defaults();
    if (constraint != null) {
      options = options.withConstraint(choice("constraint", constraint, Constraint.values()));
    }
    if (beam != null) {
      options = options.withBeam(beam);
    }
    if (backtracking == null) {
      return options;
    }
    Backtracking way = choice("backtracking", backtracking, Backtracking.values());
    if (beam == null || beam == 1) {
      return options.withBacktracking(way);
    }
    if (way != Backtracking.NONE) {
      throw new IllegalArgumentException(
          "backtracking '"
              + backtracking
              + "' does not go with a beam of "
              + beam
              + "; set only one");
    }
    return options;
  }

  private static <T extends Enum<T>> T choice(String parameter, String name, T[] choices) {
    for (T choice : choices) {
      if (choice.name().equalsIgnoreCase(name)) {
        return choice;
      }
    }
    throw new IllegalArgumentException(
        "unknown %s '%s'; choose from %s"
            .formatted(parameter, name, Arrays.toString(choices).toLowerCase(Locale.ROOT)));
  }
}
