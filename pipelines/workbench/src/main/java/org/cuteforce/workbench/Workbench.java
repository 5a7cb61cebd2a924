package org.cuteforce.workbench;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.cuteforce.Model;
import org.cuteforce.parse.UnificationGrammar;
import org.cuteforce.server.http.Guard;
import org.cuteforce.server.http.HttpService;
import org.jspecify.annotations.Nullable;

/** A running workbench, which listens on the loopback address only. Thread-safe. */
public final class Workbench implements AutoCloseable {
  /** How long a client may take to send its request, and again to read the answer. */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  /** Sixteen for calls, and the rest for the network. */
  private static final int THREADS = 24;

  private final HttpService http;
  private final URI address;

  /**
   * What the command's options say.
   *
   * @param port 0 for any free one
   * @param grammar what the HPSG parser may unify with
   * @param networks files to lay over the built-in networks
   * @param strategy the name or the file of the chart parser's first strategy
   */
  public record Settings(
      int port,
      Model model,
      @Nullable UnificationGrammar grammar,
      List<Path> networks,
      String strategy) {
    /** Copies the list. */
    public Settings {
      networks = List.copyOf(networks);
    }
  }

  private Workbench(HttpService http, URI address) {
    this.http = http;
    this.address = address;
  }

  /** Reads the files, and starts to serve. {@code faults} hears of the workbench's own errors. */
  public static Workbench start(Settings settings, Consumer<Throwable> faults) throws IOException {
    return start(settings, faults, PATIENCE);
  }

  static Workbench start(Settings settings, Consumer<Throwable> faults, Duration patience)
      throws IOException {
    Router router = new Router(new Assets(), new Api(settings), patience);
    HttpService http = new HttpService(router, THREADS, patience, Duration.ZERO, faults);
    try {
      return new Workbench(
          http, URI.create(http.listen("127.0.0.1", settings.port(), Guard.STRICT)));
    } catch (IOException e) {
      http.close();
      throw new IOException(
          e.getMessage() + "; choose another with --port, or leave it out for a free one", e);
    }
  }

  /** Returns the page's address. */
  public URI address() {
    return address;
  }

  @Override
  public void close() {
    http.close();
  }
}
