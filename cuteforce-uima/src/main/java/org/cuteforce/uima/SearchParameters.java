package org.cuteforce.uima;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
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
  static ParserOptions options(@Nullable String backtracking, @Nullable Integer beam) {
    ParserOptions options = ParserOptions.defaults();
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

  /** Returns some options with a constraint. The grammar is loaded only if that one needs it. */
  static ParserOptions constrained(
      ParserOptions options,
      @Nullable String constraint,
      @Nullable String grammar,
      Consumer<String> warnings)
      throws IOException {
    Constraint otherwise = grammar == null ? options.constraint() : Constraint.UNIFY;
    Constraint chosen =
        constraint == null ? otherwise : choice("constraint", constraint, Constraint.values());
    if (chosen != Constraint.UNIFY) {
      return options.withConstraint(chosen);
    } else if (grammar == null) {
      throw new IllegalArgumentException("the constraint unify needs a grammarLocation");
    }
    return options.withGrammar(Models.grammarAt(grammar, warnings));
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
