package org.cuteforce.server.http;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** Serves a site with Jetty: sends each reply, or the cause of a refusal. Thread-safe. */
public final class HttpService implements AutoCloseable {
  /** The most bytes in a request's address and headers. */
  private static final int HEAD_BYTES = 16_384;

  private static final int BACKLOG = 1024;
  private static final int MAX_WARNING = 300;

  /** What is served. Any thread may call it. */
  public interface Site {
    /** Returns the reply to a request, or throws a {@link Refusal}. */
    Reply answer(Request request) throws IOException;

    /** Returns the reply that tells the cause of a refusal. */
    Reply refusal(String cause);

    /** Returns the headers that every reply has. */
    default Map<String, String> headers() {
      return Map.of();
    }
  }

  private final Site site;
  private final Consumer<Throwable> faults;
  private final Server jetty;
  private final ServerConnector connector;
  private volatile Guard guard = Guard.STRICT;

  /**
   * Prepares to serve, and does not listen yet.
   *
   * @param silence how long a client may stall
   * @param grace how long {@link #close} waits for the requests at work
   * @param faults takes what went wrong through no fault of a request
   */
  public HttpService(
      Site site, int threads, Duration silence, Duration grace, Consumer<Throwable> faults) {
    this.site = site;
    this.faults = faults;
    jetty = new Server(new QueuedThreadPool(threads));
    jetty.setHandler(
        new GracefulHandler(
            new Handler.Abstract() {
              @Override
              public boolean handle(Request request, Response response, Callback callback)
                  throws IOException {
                serve(request, response, callback);
                return true;
              }
            }));
    jetty.setErrorHandler(this::handleError);
    jetty.setStopTimeout(grace.toMillis());
    HttpConfiguration http = new HttpConfiguration();
    http.setRequestHeaderSize(HEAD_BYTES);
    http.setSendServerVersion(false);
    connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
    connector.setIdleTimeout(silence.toMillis());
    connector.setAcceptQueueSize(BACKLOG);
    jetty.addConnector(connector);
  }

  /** Listens on a port, or on a free one for 0, and returns the base URL. */
  public String listen(String host, int port, Guard guard) throws IOException {
    this.guard = guard;
    connector.setHost(host);
    connector.setPort(port);
    try {
      jetty.start();
    } catch (Exception e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      String reason = Objects.requireNonNullElse(cause.getMessage(), "no such host");
      throw new IOException("cannot listen on " + host + ", port " + port + ": " + reason, e);
    }
    return "http://" + ownName() + ":" + connector.getLocalPort() + "/";
  }

  private String ownName() {
    String host = connector.getHost();
    return host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
  }

  private void serve(Request request, Response response, Callback callback) throws IOException {
    // A connection is silent while the site works, for which the client is not to blame.
    request.addIdleTimeoutListener(unused -> false);
    Reply reply;
    try {
      guard.check(request, ownName());
      reply = site.answer(request);
    } catch (Refusal refusal) {
      if (!refusal.allowed.isEmpty()) {
        response.getHeaders().put(HttpHeader.ALLOW, refusal.allowed);
      }
      reply = error(refusal.status, String.valueOf(refusal.getMessage()), response);
    } catch (OutOfMemoryError e) {
      reply = error(HttpStatus.SERVICE_UNAVAILABLE_503, "the server is out of memory", response);
    } catch (IOException | RuntimeException | StackOverflowError fault) {
      faults.accept(fault);
      reply = error(HttpStatus.INTERNAL_SERVER_ERROR_500, "internal error; see the log", response);
    }
    // A client that is still sending its body reads the reply only if we take the rest.
    send(
        reply,
        response,
        Callback.from(() -> Content.Source.consumeAll(request, callback), callback::failed));
  }

  /** Words what Jetty refuses by itself, such as an address that is too long, as the site does. */
  private boolean handleError(Request request, Response response, Callback callback)
      throws IOException {
    int status = response.getStatus();
    boolean large =
        status == HttpStatus.URI_TOO_LONG_414
            || status == HttpStatus.REQUEST_HEADER_FIELDS_TOO_LARGE_431;
    String cause =
        large
            ? "the address and the headers have more than " + HEAD_BYTES + " bytes"
            : Objects.toString(
                request.getAttribute(ErrorHandler.ERROR_MESSAGE), HttpStatus.getMessage(status));
    // Jetty reads no further, and a client must not send its next request this way.
    response.getHeaders().put(HttpHeader.CONNECTION, "close");
    send(error(status, cause, response), response, callback);
    return true;
  }

  private Reply error(int status, String cause, Response response) {
    response.setStatus(status);
    if (status == HttpStatus.SERVICE_UNAVAILABLE_503) {
      response.getHeaders().put(HttpHeader.RETRY_AFTER, 1);
    } else if (status == HttpStatus.REQUEST_TIMEOUT_408) {
      response.getHeaders().put(HttpHeader.CONNECTION, "close");
    }
    return site.refusal(cause);
  }

  private void send(Reply reply, Response response, Callback callback) throws IOException {
    HttpFields.Mutable headers = response.getHeaders();
    headers.put(HttpHeader.CONTENT_TYPE, reply.type());
    headers.put(HttpHeader.CONTENT_LENGTH, reply.body().size());
    headers.put("X-Content-Type-Options", "nosniff");
    site.headers().forEach(headers::put);
    for (String warning : reply.warnings()) {
      String ascii = warning.replaceAll("[^ -~]", "?");
      headers.add("CuteForce-Warning", ascii.substring(0, Math.min(MAX_WARNING, ascii.length())));
    }
    Content.copy(
        reply.body().content(response.getRequest().getComponents().getByteBufferPool()),
        response,
        Callback.from(reply.body()::discard, callback));
  }

  /** Waits until it is closed. */
  public void join() throws InterruptedException {
    jetty.join();
  }

  @Override
  public void close() {
    LifeCycle.stop(jetty);
  }
}
