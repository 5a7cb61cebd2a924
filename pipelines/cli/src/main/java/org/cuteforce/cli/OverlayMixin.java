package org.cuteforce.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.OverlayOptions;
import org.cuteforce.overlay.Strategy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The choice between the two parsers, and the options of the overlay parser. */
final class OverlayMixin {
  private static final List<String> HPSG_ONLY =
      List.of(
          "--constraint",
          "--grammar",
          "--backtrack",
          "--beam",
          "--trace",
          "--incremental",
          "--gold-supertags",
          "--searches");
  private static final List<String> OVERLAY_ONLY =
      List.of(
          "--networks",
          "--no-preferences",
          "--no-pruning",
          "--work-limit",
          "--explain",
          "--all",
          "--strategy",
          "--stats",
          "--lattice");

  enum Kind {
    HPSG,
    OVERLAY
  }

  @Option(
      names = "--parser",
      paramLabel = "hpsg|overlay",
      description = "The HPSG parser (the default), or the overlay parser over chunks.")
  private Kind kind = Kind.HPSG;

  @Option(
      names = "--networks",
      paramLabel = "FILE",
      description = "Networks and preference tests to lay over the built-in ones. Repeatable.")
  private List<Path> networks = new ArrayList<>();

  @Option(names = "--no-preferences", description = "Run the overlay parser without its tests.")
  private boolean noPreferences;

  @Option(names = "--no-pruning", description = "Keep the overlay parser's lower-scoring paths.")
  private boolean noPruning;

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      description = "Give fragments after N steps on a sentence (2000000), or N tasks (50000).")
  private @Nullable Integer workLimit;

  @Option(
      names = "--strategy",
      paramLabel = "NAME|FILE",
      description =
          "Take the chart parser's first parse: tuned, depth-first, breadth-first or strat1 to 4.")
  private @Nullable String strategy;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  /** Returns whether the overlay parser is chosen, and refuses options of the other parser. */
  boolean isChosen() {
    boolean chosen = kind == Kind.OVERLAY;
    refuse(
        chosen ? HPSG_ONLY : OVERLAY_ONLY,
        (chosen ? "does not go with" : "needs") + " --parser overlay");
    return chosen;
  }

  /** Takes an option to imply the overlay parser, and refuses those that it would ignore. */
  void chooseBy(String option, String... ignored) {
    if (kind == Kind.HPSG && isGiven("--parser")) {
      throw misuse(option + " does not go with --parser hpsg");
    }
    refuse(HPSG_ONLY, "does not go with " + option);
    refuse(List.of(ignored), "does not go with " + option);
  }

  private void refuse(List<String> options, String why) {
    for (String option : options) {
      if (isGiven(option)) {
        throw misuse(option + " " + why);
      }
    }
  }

  private boolean isGiven(String option) {
    return command.commandLine().getParseResult().hasMatchedOption(option);
  }

  OverlayOptions options() {
    OverlayOptions options =
        OverlayOptions.defaults().withPreferences(!noPreferences).withPruning(!noPruning);
    if (workLimit != null && workLimit < 1) {
      throw misuse("--work-limit must be at least 1");
    }
    options = workLimit == null ? options : options.withWorkLimit(workLimit);
    try {
      return strategy == null ? options : options.withStrategy(Strategy.of(strategy));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the strategy's name or file, if one is chosen. */
  @Nullable String strategy() {
    return strategy;
  }

  /** Returns the files that are laid over the built-in grammar. */
  List<Path> networks() {
    return List.copyOf(networks);
  }

  OverlayGrammar grammar() throws IOException {
    OverlayGrammar grammar = OverlayGrammar.english();
    for (Path file : networks) {
      grammar = grammar.with(file);
    }
    return grammar;
  }

  private ParameterException misuse(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
