package org.cuteforce.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.cuteforce.Model;
import picocli.CommandLine.Option;

/** The option that chooses a model. */
final class ModelMixin {
  @Option(
      names = "--model",
      paramLabel = "fast|accurate|PATH",
      description = "An embedded model, 'fast' by default, or one that 'cuteforce train' wrote.")
  private String model = Model.NAMES.get(0);

  Model load() throws IOException {
    return Model.NAMES.contains(model) ? Model.embedded(model) : Model.load(Path.of(model));
  }
}
