package org.cuteforce.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.cuteforce.Model;
import org.cuteforce.engine.Settings;
import org.cuteforce.workbench.Workbench;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cuteforce workbench}. */
@Command(
    name = "workbench",
    description = "Serves a local page on which you step through either parser.",
    sortOptions = false)
final class WorkbenchCommand extends EngineCommand {
  private static final int MAX_PORT = 65_535;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on 127.0.0.1; by default, a free one.")
  private int port;

  @Option(
      names = "--strategy",
      paramLabel = "NAME|FILE",
      description = "The strategy that the chart parser starts with; ${DEFAULT-VALUE} by default.")
  private String strategy = "tuned";

  @Option(
      names = "--grammar",
      paramLabel = "DIR",
      description = "The sources of the ERG, so that unification can veto the HPSG parser.")
  private @Nullable Path grammar;

  WorkbenchCommand(Terminal terminal) {
    super(terminal, setting -> setting == Settings.MODEL || setting == Settings.NETWORKS);
  }

  @Override
  public Integer call() throws IOException {
    refuseIf(port < 0 || port > MAX_PORT, "--port is from 0 to " + MAX_PORT + ", not " + port);
    Settings chosen = options.settings();
    Workbench.Settings settings =
        new Workbench.Settings(
            port,
            Model.load(chosen.get(Settings.MODEL), loader()),
            grammar == null ? null : loader().grammar(grammar.toString(), this::warn),
            chosen.get(Settings.NETWORKS).stream().map(Path::of).toList(),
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
