package org.cuteforce.server;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cuteforce.engine.Settings;
import org.cuteforce.engine.SettingsException;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Fields;
import org.jspecify.annotations.Nullable;

/** Admits each request, finds its route, and sends the reply or the cause of a refusal. */
final class Routes extends Handler.Abstract {
  /** Where DELPH-IN's own server has the API, for clients that change only the host. */
  private static final String PREFIX = "/rest/0.9";

  private static final int MAX_HEADER = 300;

  private final Limits limits;
  private final Semaphore places;
  private final SentenceRoute sentences;
  private final DocumentRoute documents;
  private final Consumer<Throwable> faults;

  Routes(Engines engines, Lanes lanes, Limits limits, Consumer<Throwable> faults) {
    this.limits = limits;
    this.faults = faults;
    places = new Semaphore(limits.requests());
    sentences = new SentenceRoute(engines, lanes);
    sentences.warmUp();
    documents = new DocumentRoute(engines, lanes, limits);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws IOException {
    // A connection is silent while we parse, and the deadline sees to that.
    request.addIdleTimeoutListener(unused -> false);
    Reply reply;
    try {
      reply = route(request, response);
    } catch (Refusal refusal) {
      reply = error(refusal.status(), refusal.getMessage(), response);
    } catch (SettingsException wrong) {
      reply = error(HttpStatus.BAD_REQUEST_400, wrong.getMessage(), response);
    } catch (OutOfMemoryError e) {
      reply = error(HttpStatus.SERVICE_UNAVAILABLE_503, "the server is out of memory", response);
    } catch (IOException | RuntimeException | StackOverflowError fault) {
      faults.accept(fault);
      reply = error(HttpStatus.INTERNAL_SERVER_ERROR_500, "internal error; see the log", response);
    }
    // A client that is still sending its document reads the reply only if we take the rest.
    send(
        reply,
        response,
        Callback.from(() -> Content.Source.consumeAll(request, callback), callback::failed));
    return true;
  }

  /** Words what Jetty refuses by itself, such as an address that is too long, as we do. */
  static boolean handleError(Request request, Response response, Callback callback)
      throws IOException {
    int status = response.getStatus();
    boolean large =
        status == HttpStatus.URI_TOO_LONG_414
            || status == HttpStatus.REQUEST_HEADER_FIELDS_TOO_LARGE_431;
    Object cause =
        large
            ? "the address and the headers have more than " + Limits.HEAD_BYTES + " bytes"
            : request.getAttribute(ErrorHandler.ERROR_MESSAGE);
    // Jetty reads no further, and a client must not send its next request this way.
    response.getHeaders().put(HttpHeader.CONNECTION, "close");
    send(error(status, cause, response), response, callback);
    return true;
  }

  private Reply route(Request request, Response response) throws IOException {
    String whole = Request.getPathInContext(request);
    String path = whole.startsWith(PREFIX + "/") ? whole.substring(PREFIX.length()) : whole;
    List<String> methods =
        switch (path) {
          case "/", "/health", "/parse", "/parse/" -> List.of("GET", "HEAD");
          case "/document" -> List.of("POST");
          case "/generate" ->
              throw new Refusal(HttpStatus.NOT_FOUND_404, "generation is not supported");
          default ->
              throw new Refusal(
                  HttpStatus.NOT_FOUND_404,
                  "no such route; there are GET /parse, POST /document and GET /health");
        };
    if (!methods.contains(request.getMethod())) {
      response.getHeaders().put(HttpHeader.ALLOW, String.join(", ", methods));
      throw new Refusal(
          HttpStatus.METHOD_NOT_ALLOWED_405,
          "use GET /parse for a sentence, or POST /document for a text");
    }
    return switch (path) {
      case "/" -> page();
      case "/health" -> health();
      default -> admit(request, path.equals("/document"));
    };
  }

  private Reply admit(Request request, boolean document) throws IOException {
    if (!places.tryAcquire()) {
      throw new Refusal(
          HttpStatus.SERVICE_UNAVAILABLE_503,
          "the queue is full, with " + limits.requests() + " requests (--queue)");
    }
    try {
      Deadline deadline = new Deadline(limits.time());
      return document
          ? documents.answer(request, query(request), deadline)
          : sentences.answer(query(request), deadline);
    } finally {
      places.release();
    }
  }

  private static Map<String, List<String>> query(Request request) {
    Map<String, List<String>> query = new LinkedHashMap<>();
    try {
      for (Fields.Field field : Request.extractQueryParameters(request)) {
        query.put(field.getName(), field.getValues());
      }
    } catch (RuntimeException e) {
      throw new Refusal(HttpStatus.BAD_REQUEST_400, "the query is not percent-encoded UTF-8");
    }
    return query;
  }

  private Reply health() {
    return Reply.json(
        List.of(),
        json -> {
          json.writeStringField("status", "ok");
          json.writeNumberField("requests", limits.requests() - places.availablePermits());
          json.writeObjectFieldStart("limits");
          json.writeNumberField("bytes", limits.bytes());
          json.writeNumberField("seconds", limits.time().toMillis() / 1e3);
          json.writeNumberField("requests", limits.requests());
          json.writeEndObject();
        });
  }

  private static Reply page() throws IOException {
    String options =
        Settings.FORMAT.choices().stream()
            .map(name -> "<option>" + name + "</option>")
            .collect(Collectors.joining());
    Spool body = new Spool();
    try (InputStream in = Objects.requireNonNull(Routes.class.getResourceAsStream("page.html"))) {
      String page = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      body.write(page.replace("<!-- formats -->", options).getBytes(StandardCharsets.UTF_8));
    }
    return new Reply("text/html; charset=utf-8", body, List.of());
  }

  private static Reply error(int status, @Nullable Object cause, Response response) {
    response.setStatus(status);
    if (status == HttpStatus.SERVICE_UNAVAILABLE_503) {
      response.getHeaders().put(HttpHeader.RETRY_AFTER, 1);
    } else if (status == HttpStatus.REQUEST_TIMEOUT_408) {
      response.getHeaders().put(HttpHeader.CONNECTION, "close");
    }
    String message = Objects.toString(cause, HttpStatus.getMessage(status));
    return Reply.json(List.of(), json -> json.writeStringField("error", message));
  }

  private static void send(Reply reply, Response response, Callback callback) throws IOException {
    HttpFields.Mutable headers = response.getHeaders();
    headers.put(HttpHeader.CONTENT_TYPE, reply.type());
    headers.put(HttpHeader.CONTENT_LENGTH, reply.body().size());
    headers.put("X-Content-Type-Options", "nosniff");
    for (String warning : reply.warnings()) {
      String ascii = warning.replaceAll("[^ -~]", "?");
      headers.add("CuteForce-Warning", ascii.substring(0, Math.min(MAX_HEADER, ascii.length())));
    }
    Content.copy(
        reply.body().content(response.getRequest().getComponents().getByteBufferPool()),
        response,
        Callback.from(reply.body()::discard, callback));
  }
}
