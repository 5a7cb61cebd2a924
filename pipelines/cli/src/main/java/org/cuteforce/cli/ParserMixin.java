package org.cuteforce.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.cuteforce.Model;
import org.cuteforce.parse.ParserOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that choose a model and how it parses. */
final class ParserMixin {
  @Option(
      names = "--model",
      paramLabel = "fast|PATH",
      description = "The embedded model (the default), or one that 'cuteforce train' wrote.")
  private String model = "fast";

  @Option(
      names = "--constraint",
      paramLabel = "none|cfg",
      description = "What may veto a transition: nothing, or the treebank's CFG (the default).")
  private ParserOptions.Constraint constraint = ParserOptions.defaults().constraint();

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
    return model.equals("fast") ? Model.embedded() : Model.load(Path.of(model));
  }

  ParserOptions options() {
    ParserOptions options = ParserOptions.defaults().withConstraint(constraint).withBeam(beam);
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
