package org.cuteforce.server;

import java.io.IOException;
import java.util.Objects;
import java.util.function.Consumer;
import org.cuteforce.engine.FrontEnd;
import org.cuteforce.engine.Settings;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** The parser over HTTP: DELPH-IN's web API, a route for whole documents, and a page. */
public final class WebServer implements AutoCloseable {
  /** Beyond one for each admitted request: for the network, for refusals and for health. */
  private static final int SPARE_THREADS = 64;

  private static final int BACKLOG = 1024;
  private static final long LONGEST_SILENCE_MILLIS = 30_000;
  private static final long LAST_REPLIES_MILLIS = 10_000;

  private final Server jetty;
  private final ServerConnector connector;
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
    jetty = new Server(new QueuedThreadPool(limits.requests() + SPARE_THREADS));
    jetty.setHandler(new GracefulHandler(new Routes(engines, lanes, limits, faults)));
    jetty.setErrorHandler(Routes::handleError);
    jetty.setStopTimeout(limits.time().toMillis() + LAST_REPLIES_MILLIS);
    HttpConfiguration http = new HttpConfiguration();
    http.setRequestHeaderSize(Limits.HEAD_BYTES);
    http.setSendServerVersion(false);
    http.setIdleTimeout(Math.min(LONGEST_SILENCE_MILLIS, limits.time().toMillis() + 1000));
    connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
    connector.setAcceptQueueSize(BACKLOG);
    jetty.addConnector(connector);
  }

  /** Listens on a port, or on a free one for 0, and returns the base URL. */
  public String listen(String host, int port) throws IOException {
    connector.setHost(host);
    connector.setPort(port);
    try {
      jetty.start();
    } catch (Exception e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      String reason = Objects.requireNonNullElse(cause.getMessage(), "no such host");
      throw new IOException("cannot listen on " + host + ", port " + port + ": " + reason, e);
    }
    String name = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    return "http://" + name + ":" + connector.getLocalPort() + "/";
  }

  /** Serves until the JVM is told to end, and then finishes the requests that it has admitted. */
  public void serveUntilExit() throws InterruptedException {
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    jetty.join();
  }

  @Override
  public void close() {
    try (lanes) {
      LifeCycle.stop(jetty);
    }
  }
}
