package org.cuteforce.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.grammar.Grammar;
import org.cuteforce.parse.ParserOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that choose a model and how it parses. */
final class ParserMixin {
  @Mixin private ModelMixin model = new ModelMixin();

  @Option(
      names = "--constraint",
      paramLabel = "none|cfg|unify",
      description =
          "What may veto a transition: nothing, the treebank's CFG (the default), or unification.")
  private ParserOptions.@Nullable Constraint constraint;

  @Option(
      names = "--grammar",
      paramLabel = "DIR",
      description = "The sources of the ERG, to unify with. Makes 'unify' the default constraint.")
  private @Nullable Path grammarFolder;

  private @Nullable Grammar grammar;

  @Option(
      names = "--backtrack",
      paramLabel = "none|baseline|optimistic",
      description = "Parse without a beam. 'none' is the deterministic parser, and the fastest.")
  private ParserOptions.@Nullable Backtracking backtracking;

  @Option(
      names = "--beam",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "Follow the N best states; ${DEFAULT-VALUE} by default.")
  private int beam = ParserOptions.defaults().beam();

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  Model loadModel() throws IOException {
    return model.load();
  }

  /** Returns the model with its options. Wrong usage shows before anything is loaded. */
  CuteForce pipeline() throws IOException {
    ParserOptions options = options();
    return CuteForce.of(loadModel(), options);
  }

  /** Returns whether the options ask for unification, without which there is no MRS. */
  boolean unifies() {
    return constraint == null
        ? grammarFolder != null
        : constraint == ParserOptions.Constraint.UNIFY;
  }

  /** Returns the options, for which the grammar is loaded if they need it. */
  ParserOptions options() throws IOException {
    ParserOptions options = search();
    if (!unifies()) {
      return constraint == null ? options : options.withConstraint(constraint);
    } else if (grammarFolder == null) {
      throw misuse("--constraint unify needs --grammar DIR");
    }
    if (grammar == null) {
      grammar = load(grammarFolder, command);
    }
    return options.withGrammar(grammar);
  }

  /** Loads a grammar through the user's cache, with its warnings on standard error. */
  static Grammar load(Path folder, CommandSpec command) throws IOException {
    PrintWriter err = command.commandLine().getErr();
    return Grammar.load(
        folder,
        Grammar.defaultCache(),
        warning -> err.println("cuteforce: warning: " + warning.replaceAll("\\p{Cc}", "?")));
  }

  private ParserOptions search() {
    ParserOptions options = ParserOptions.defaults().withBeam(beam);
    boolean beamAsked =
        beam > 1 && command.commandLine().getParseResult().hasMatchedOption("--beam");
    if (backtracking == null || (beamAsked && backtracking == ParserOptions.Backtracking.NONE)) {
      return options;
    } else if (beamAsked) {
      throw misuse("--backtrack and --beam are two ways to search; choose one");
    }
    return options.withBacktracking(backtracking);
  }

  ParameterException misuse(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
