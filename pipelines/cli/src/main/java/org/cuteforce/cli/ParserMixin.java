package org.cuteforce.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.cuteforce.Model;
import org.cuteforce.parse.ParserOptions;
import picocli.CommandLine.Option;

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

  Model loadModel() throws IOException {
    return model.equals("fast") ? Model.embedded() : Model.load(Path.of(model));
  }

  ParserOptions options() {
    return ParserOptions.defaults().withConstraint(constraint);
  }
}
