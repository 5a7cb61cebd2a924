package org.cuteforce.markup;

import java.io.IOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** One input as it is being read: the prose so far, and the way to its user. */
final class Reading {
  final Prose prose = new Prose();
  final Aligner aligner = new Aligner(prose);

  private final String input;
  private final String name;
  private final Consumer<String> warnings;
  private final Set<String> warned;

  Reading(String input, String name, Consumer<String> warnings) {
    this(input, name, warnings, new HashSet<>());
  }

  private Reading(String input, String name, Consumer<String> warnings, Set<String> warned) {
    this.warned = warned;
    this.input = input;
    this.name = name;
    this.warnings = warnings;
  }

  /** Returns a reading of the same input that gathers prose of its own. */
  Reading apart() {
    return new Reading(input, name, warnings, warned);
  }

  /** Warns of a problem at a {@code char} of the input, unless it has come up before. */
  void warn(int index, String problem) {
    if (warned.add(problem)) {
      warnings.accept(new LineCounter(input).at(index) + ": " + problem);
    }
  }

  /** Returns the refusal of an input that passes a limit at a {@code char}. */
  IOException refusal(int index, int limit, String what) {
    return refusal(name + ": " + new LineCounter(input).at(index), limit, what);
  }

  /** Returns the refusal of an input that a library gave up on, without saying where. */
  IOException refusal(int limit, String what, Exception cause) {
    IOException refusal = refusal(name, limit, what);
    refusal.initCause(cause);
    return refusal;
  }

  static IOException refusal(String place, int limit, String what) {
    return new IOException(
        String.format(Locale.ROOT, "%s: over the limit of %,d %s", place, limit, what));
  }
}
