package org.cuteforce.server;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.cuteforce.engine.FrontEnd;
import org.cuteforce.engine.Settings;
import org.cuteforce.server.http.Guard;
import org.cuteforce.server.http.HttpService;

/** The parser over HTTP: DELPH-IN's web API, a route for whole documents, and a page. */
public final class WebServer implements AutoCloseable {
  /** Beyond one for each admitted request: for the network, for refusals and for health. */
  private static final int SPARE_THREADS = 64;

  private static final long LONGEST_SILENCE_MILLIS = 30_000;
  private static final long LAST_REPLIES_MILLIS = 10_000;

  private final HttpService http;
  private final Lanes lanes;

  /**
   * Loads what the settings name, and does not listen yet.
   *
   * @param faults takes what went wrong through no fault of a request
   */
  public WebServer(Settings settings, Limits limits, FrontEnd operator, Consumer<Throwable> faults)
      throws IOException {
    Engines engines = new Engines(settings, operator);
    lanes = new Lanes(settings.get(Settings.THREADS));
    long millis = limits.time().toMillis();
    http =
        new HttpService(
            new Routes(engines, lanes, limits),
            limits.requests() + SPARE_THREADS,
            Duration.ofMillis(Math.min(LONGEST_SILENCE_MILLIS, millis + 1000)),
            Duration.ofMillis(millis + LAST_REPLIES_MILLIS),
            faults);
  }

  /** Listens on a port, or on a free one for 0, and returns the base URL. */
  public String listen(String host, int port) throws IOException {
    return listen(host, port, List.of());
  }

  /** The same, for a server that is reached under further names, as through a proxy. */
  public String listen(String host, int port, List<String> names) throws IOException {
    return http.listen(host, port, new Guard(names, "--allow-host"));
  }

  /** Serves until the JVM is told to end, and then finishes the requests that it has admitted. */
  public void serveUntilExit() throws InterruptedException {
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    http.join();
  }

  @Override
  public void close() {
    try (lanes) {
      http.close();
    }
  }
}
