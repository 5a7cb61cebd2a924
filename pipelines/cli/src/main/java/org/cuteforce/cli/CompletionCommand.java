package org.cuteforce.cli;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.cuteforce.batch.Products;
import org.cuteforce.engine.Settings;
import org.cuteforce.overlay.Strategy;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** {@code cuteforce completion}. */
@Command(name = "completion", description = "Prints a script that completes in Bash and Zsh.")
final class CompletionCommand implements Runnable {
  private final Terminal terminal;

  @Spec private CommandSpec command = CommandSpec.create();

  CompletionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    CommandSpec root = command.root();
    for (CommandLine each : root.subcommands().values()) {
      offerChoices(each.getCommandSpec());
    }
    String script = AutoComplete.bash(root.name(), root.commandLine());
    terminal.write(script.getBytes(StandardCharsets.UTF_8));
  }

  private static void offerChoices(CommandSpec spec) {
    for (OptionSpec option : List.copyOf(spec.options())) {
      List<String> choices = choices(spec.name(), option);
      if (!choices.isEmpty()) {
        spec.remove(option);
        spec.addOption(option.toBuilder().completionCandidates(choices).build());
      }
    }
  }

  /** A label such as {@code fast|accurate|PATH} lists its choices in lower case. */
  private static List<String> choices(String command, OptionSpec option) {
    if (option.longestName().equals("--strategy")) {
      return Strategy.names();
    } else if (option.longestName().equals("--format") && !option.paramLabel().contains("|")) {
      List<String> own = command.equals("batch") ? Products.CAS_FORMATS : List.of();
      return Stream.concat(own.stream(), Settings.FORMAT.choices().stream()).toList();
    }
    return Stream.of(option.paramLabel().split("\\|"))
        .filter(choice -> choice.matches("[a-z]+"))
        .toList();
  }
}
