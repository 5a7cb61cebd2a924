package org.cuteforce.ace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.cuteforce.engine.Loader;
import org.cuteforce.engine.Settings;
import org.cuteforce.engine.SettingsException;
import org.cuteforce.grammar.Grammar;
import org.cuteforce.parse.ParserOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of ACE that bear on a parse or on its answer. {@link OtherOptions} has the rest. */
public final class AceOptions {
  /** The release of ACE whose options and protocols these are. Clients choose theirs by it. */
  public static final String VERSION = "0.9.34";

  /** ACE also gives the types of rules for this value. They are not known here. */
  enum Udx {
    ALL
  }

  @Option(
      names = "-g",
      paramLabel = "GRAMMAR",
      description =
          "The ERG's folder or config.tdl, to validate with. With an image that ACE compiled, or none, the semantics is predicted.")
  @Nullable Path grammar;

  @Option(
      names = "-n",
      paramLabel = "N",
      description = "Give up to N results, or all for 0; 1 by default.")
  int count = 1;

  @Option(names = "-y", description = "Read each line as tokens in the YY notation.")
  boolean yy;

  @Option(names = "--explain", description = "Say in a note why the grammar refuses a sentence.")
  boolean explains;

  @Option(names = "-r", paramLabel = "ROOTS", description = "Root conditions, between spaces.")
  String roots = "";

  @Option(names = "-R", description = "Print no results.")
  boolean noResults;

  @Option(names = "-T", description = "Print the MRS without its derivation.")
  boolean noTrees;

  @Option(names = "-f", description = "Put each predication on a line of its own.")
  boolean formatted;

  @Option(names = "-q", description = "Do not repeat a sentence that has a result.")
  boolean quiet;

  @Option(
      names = "--udx",
      arity = "0..1",
      fallbackValue = "ALL",
      preprocessor = OptionalValue.class,
      paramLabel = "all",
      description = "Mark heads and lexical types in the derivations.")
  @Nullable Udx udx;

  @Option(names = "--rooted-derivations", description = "Start a derivation with its root.")
  boolean rooted;

  @Option(names = "--report-labels", description = "Add a tree with labels such as NP.")
  boolean labels;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "Give up on a sentence then.")
  double timeout;

  @Option(names = "--max-words", paramLabel = "N", description = "Skip sentences with more words.")
  int maxWords;

  @Option(names = "--tsdb-stdout", description = "Answer in the notation of [incr tsdb()].")
  boolean tsdb;

  @Option(names = "--tsdb-notes", description = "Add notes on the run and on each parse.")
  boolean notes;

  @Option(names = "-1", description = "The same as -n 1.")
  void setOne(boolean given) {
    if (given) {
      count = 1;
    }
  }

  /**
   * Returns some settings with what these options choose.
   *
   * @param remarks takes the one remark that the semantics is predicted, if it is
   * @throws SettingsException if an option has no usable value, or the grammar is for transfer
   */
  public Settings settings(Settings others, Consumer<String> remarks) throws IOException {
    if (count < 0 || maxWords < 0 || !(timeout >= 0)) {
      throw new SettingsException(
          (count < 0 ? "-n" : maxWords < 0 ? "--max-words" : "--timeout") + " cannot be negative");
    }
    Settings settings =
        others
            .with(Settings.FORMAT, "mrs")
            .with(
                Settings.NBEST,
                count == 0 ? ParserOptions.MAX_BEAM : Math.min(count, ParserOptions.MAX_BEAM));
    if (grammar != null && GrammarFile.isSource(grammar)) {
      settings = settings.with(Settings.GRAMMAR, grammar.toString());
      return count == 0 && settings.unifies() ? settings.with(Settings.NBEST, 0) : settings;
    }
    PredictedRoots.check(roots());
    remarks.accept(
        (grammar == null ? "no grammar is named" : grammar + " is an image that only ACE reads")
            + ", so the semantics is predicted; to validate, give -g the ERG's folder or config.tdl");
    return settings;
  }

  /** Returns what loads a grammar with the root conditions that were asked for. */
  public Loader loader() {
    return new Loader() {
      @Override
      public Grammar grammar(String location, Consumer<String> warnings) throws IOException {
        Grammar loaded = Loader.super.grammar(location, warnings);
        try {
          return roots().isEmpty() ? loaded : loaded.withRoots(roots());
        } catch (IllegalArgumentException e) {
          throw new SettingsException("-r: " + e.getMessage());
        }
      }
    };
  }

  /** Returns the root conditions that were asked for; none stands for those of the grammar. */
  List<String> roots() {
    return roots.isBlank()
        ? List.of()
        : List.of(roots.strip().toLowerCase(Locale.ROOT).split("\\s+"));
  }
}
