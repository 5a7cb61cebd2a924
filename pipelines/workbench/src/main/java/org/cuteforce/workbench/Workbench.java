package org.cuteforce.workbench;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.cuteforce.Model;
import org.cuteforce.parse.UnificationGrammar;
import org.jspecify.annotations.Nullable;

/** A running workbench, which listens on the loopback address only. Thread-safe. */
public final class Workbench implements AutoCloseable {
  /** How long a client may take to send its request, and again to read the answer. */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private final HttpServer server;
  private final Deadlines threads;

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

  private Workbench(HttpServer server, Deadlines threads) {
    this.server = server;
    this.threads = threads;
  }

  /** Reads the files, and starts to serve. {@code faults} hears of the workbench's own errors. */
  public static Workbench start(Settings settings, Consumer<Throwable> faults) throws IOException {
    return start(settings, faults, PATIENCE);
  }

  static Workbench start(Settings settings, Consumer<Throwable> faults, Duration patience)
      throws IOException {
    Api api = new Api(settings);
    Assets assets = new Assets();
    HttpServer server = bind(settings.port());
    Deadlines threads = new Deadlines(patience);
    Guard guard = new Guard(server.getAddress().getPort());
    server.createContext("/", new Router(guard, assets, api, threads, faults));
    server.setExecutor(threads);
    server.start();
    return new Workbench(server, threads);
  }

  private static HttpServer bind(int port) throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    try {
      return HttpServer.create(new InetSocketAddress(loopback, port), 0);
    } catch (BindException e) {
      throw new IOException(
          "cannot listen on port "
              + port
              + " ("
              + e.getMessage()
              + "); choose another with --port, or leave it out for a free one",
          e);
    }
  }

  /** Returns the page's address. */
  public URI address() {
    InetSocketAddress bound = server.getAddress();
    return URI.create(
        "http://" + bound.getAddress().getHostAddress() + ":" + bound.getPort() + "/");
  }

  @Override
  public void close() {
    server.stop(0);
    threads.close();
  }
}
