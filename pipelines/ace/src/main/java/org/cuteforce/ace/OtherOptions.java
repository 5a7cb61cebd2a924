package org.cuteforce.ace;

import java.util.List;
import java.util.Map;
import org.cuteforce.engine.SettingsException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * The options of ACE that mean nothing to this parser, and those that ask for what it cannot do.
 */
public final class OtherOptions {
  /** A name that ends in {@code =} takes a value, and one in {@code ?} may take a number. */
  private static final String IGNORED =
      """
      -v -p -X -i --max-chart-megabytes= --max-unpack-megabytes= --disable-generalization
      --equivalence-packing --disable-subsumption-test --ubertagging? --pcfg= --maxent= --tnt-model=
      --tnt-max-tags= --packed-edge-ids --show-probability --show-realization-trees
      --show-realization-mrses --yy-rules""";

  private static final Map<String, String> REFUSED =
      Map.of(
          "generation", "-e --generation-server= --show-gen-chart -s",
          "transfer", "--transfer-config=",
          "compiling a grammar", "-G= --gen-qc",
          "a full forest", "-O --itsdb-forest",
          "LUI", "-l --input-from-lui --lui-fd=",
          "working for a grid or for [incr tsdb()]", "-m= -t",
          "stopping before the parse", "-E -F",
          "disabling lexemes", "-L=");

  private OtherOptions() {}

  /** Makes a command take them all, and list none in its help. */
  public static void addTo(CommandSpec command) {
    for (String option : split(IGNORED + " " + String.join(" ", REFUSED.values()))) {
      OptionSpec.Builder builder = OptionSpec.builder(name(option)).hidden(true);
      if (option.endsWith("=")) {
        builder.type(String.class).arity("1");
      } else if (option.endsWith("?")) {
        builder
            .type(Double.class)
            .arity("0..1")
            .fallbackValue("0")
            .preprocessor(new OptionalValue());
      }
      command.addOption(builder.build());
    }
    command.parser().overwrittenOptionsAllowed(true).abbreviatedOptionsAllowed(true);
  }

  /**
   * Checks a command line.
   *
   * @throws SettingsException if it asks for a task other than parsing, which the message names
   */
  public static void refuse(ParseResult given) {
    for (OptionSpec option : given.matchedOptions()) {
      REFUSED.forEach(
          (task, options) -> {
            if (split(options).stream().anyMatch(one -> name(one).equals(option.longestName()))) {
              throw new SettingsException(unsupported(task + " (" + option.longestName() + ")"));
            }
          });
    }
  }

  static String unsupported(String task) {
    return task + " is not supported; use ACE itself for that";
  }

  private static List<String> split(String options) {
    return List.of(options.split("\\s+"));
  }

  private static String name(String option) {
    return option.replace("=", "").replace("?", "");
  }
}
