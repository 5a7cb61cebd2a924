package org.cuteforce.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.engine.Setting;
import org.cuteforce.engine.Settings;
import org.cuteforce.server.Limits;
import org.cuteforce.server.WebServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cuteforce serve}. */
@Command(
    name = "serve",
    description = "Parses over HTTP: DELPH-IN's web API, and whole documents.",
    sortOptions = false)
final class ServeCommand extends EngineCommand {
  private static final int MAX_PORT = 65_535;
  private static final int MAX_QUEUE = 10_000;
  private static final int DAY = 86_400;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port, or 0 for a free one; ${DEFAULT-VALUE} by default.")
  private int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen; ${DEFAULT-VALUE} by default.")
  private String host = "127.0.0.1";

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      description = "Answer under this host name too, as behind a proxy. May be repeated.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--max-bytes",
      paramLabel = "N",
      description = "Refuse larger documents; ${DEFAULT-VALUE} by default.")
  private long bytes = Limits.DEFAULTS.bytes();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up on a request then; ${DEFAULT-VALUE} by default.")
  private double seconds = (double) Limits.DEFAULTS.time().toSeconds();

  @Option(
      names = "--queue",
      paramLabel = "N",
      description = "Refuse a request while N are at work or waiting; ${DEFAULT-VALUE} by default.")
  private int requests = Limits.DEFAULTS.requests();

  ServeCommand(Terminal terminal) {
    super(terminal, setting -> setting.use() == Setting.Use.PARSING || setting == Settings.THREADS);
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    refuseIf(port < 0 || port > MAX_PORT, "--port is from 0 to " + MAX_PORT + ", not " + port);
    refuseIf(host.isBlank(), "--host needs an address");
    refuseIf(
        names.stream().anyMatch(name -> !name.matches("[\\w.:\\[\\]-]+")),
        "--allow-host needs a host's name, such as parser.example.org");
    refuseIf(bytes < 1, "--max-bytes is at least 1");
    refuseIf(!(seconds >= 0.001 && seconds <= DAY), "--timeout is from 0.001 to " + DAY);
    refuseIf(requests < 1 || requests > MAX_QUEUE, "--queue is from 1 to " + MAX_QUEUE);
    Limits limits = new Limits(bytes, Duration.ofMillis(Math.round(seconds * 1000)), requests);
    try (WebServer server = new WebServer(options.settings(), limits, this, terminal::report)) {
      terminal.write((server.listen(host, port, names) + "\n").getBytes(StandardCharsets.UTF_8));
      terminal.say("the server is ready; stop it with Ctrl+C");
      server.serveUntilExit();
    }
    return 0;
  }
}
