package org.cuteforce.server;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.cuteforce.engine.SettingsException;
import org.cuteforce.find.PatternException;
import org.cuteforce.server.http.HttpService;
import org.cuteforce.server.http.Refusal;
import org.cuteforce.server.http.Reply;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Fields;

/** Finds the route of each request, and admits it. */
final class Routes implements HttpService.Site {
  /** Where DELPH-IN's own server has the API, for clients that change only the host. */
  private static final String PREFIX = "/rest/0.9";

  private final Limits limits;
  private final byte[] page;
  private final Semaphore places;
  private final SentenceRoute sentences;
  private final DocumentRoute documents;

  Routes(Engines engines, Lanes lanes, Limits limits) {
    this.limits = limits;
    page = FrontPage.of(engines.settings(Map.of()));
    places = new Semaphore(limits.requests());
    sentences = new SentenceRoute(engines, lanes);
    sentences.warmUp();
    documents = new DocumentRoute(engines, lanes, limits);
  }

  @Override
  public Reply answer(Request request) {
    String whole = Request.getPathInContext(request);
    String path = whole.startsWith(PREFIX + "/") ? whole.substring(PREFIX.length()) : whole;
    String[] methods =
        switch (path) {
          case "/", "/health", "/parse", "/parse/" -> new String[] {"GET", "HEAD"};
          case "/document", "/find" -> new String[] {"POST"};
          case "/generate" ->
              throw new Refusal(HttpStatus.NOT_FOUND_404, "generation is not supported");
          default ->
              throw new Refusal(
                  HttpStatus.NOT_FOUND_404,
                  "no such route; there are GET /parse, POST /document, POST /find and GET /health");
        };
    Refusal.unlessMethod(
        request, "use GET /parse for a sentence, or POST /document for a text", methods);
    return switch (path) {
      case "/" -> Reply.of("text/html", page);
      case "/health" -> health();
      default -> admit(request, path);
    };
  }

  private Reply admit(Request request, String path) {
    if (!places.tryAcquire()) {
      throw new Refusal(
          HttpStatus.SERVICE_UNAVAILABLE_503,
          "the queue is full, with " + limits.requests() + " requests (--queue)");
    }
    try {
      Deadline deadline = new Deadline(limits.time());
      return path.startsWith("/parse")
          ? sentences.answer(query(request), deadline)
          : documents.answer(request, query(request), path.equals("/find"), deadline);
    } catch (SettingsException | PatternException wrong) {
      throw new Refusal(HttpStatus.BAD_REQUEST_400, String.valueOf(wrong.getMessage()));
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

  @Override
  public Reply refusal(String cause) {
    return Reply.json(List.of(), json -> json.writeStringField("error", cause));
  }
}
