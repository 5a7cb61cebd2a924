package org.cuteforce.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.cuteforce.cli.internal.workbench.Workbench;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code cuteforce workbench}. */
@Command(
    name = "workbench",
    description = "Serves a local page on which you step through either parser.",
    sortOptions = false)
final class WorkbenchCommand implements Callable<Integer> {
  private static final int MAX_PORT = 65_535;

  private final Terminal terminal;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on 127.0.0.1; by default, a free one.")
  private int port;

  @Option(
      names = "--networks",
      paramLabel = "FILE",
      description = "Networks and preference tests to lay over the built-in ones. Repeatable.")
  private List<Path> networks = new ArrayList<>();

  @Option(
      names = "--strategy",
      paramLabel = "NAME|FILE",
      description = "The strategy that the chart parser starts with; ${DEFAULT-VALUE} by default.")
  private String strategy = "tuned";

  @Mixin private ModelMixin model = new ModelMixin();

  @Option(
      names = "--grammar",
      paramLabel = "DIR",
      description = "The sources of the ERG, so that unification can veto the HPSG parser.")
  private @Nullable Path grammar;

  @Spec private CommandSpec command = CommandSpec.create();

  WorkbenchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (port < 0 || port > MAX_PORT) {
      throw new ParameterException(
          command.commandLine(), "--port is from 0 to " + MAX_PORT + ", not " + port);
    }
    Workbench.Settings settings =
        new Workbench.Settings(
            port,
            model.load(),
            grammar == null ? null : ParserMixin.load(grammar, command),
            networks,
            strategy);
    try (Workbench workbench = Workbench.start(settings, terminal::report)) {
      terminal.write((workbench.address() + "\n").getBytes(StandardCharsets.UTF_8));
      terminal.say(
          "the workbench is ready; open its address in a browser, and stop it with Ctrl+C");
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return 0;
  }
}
