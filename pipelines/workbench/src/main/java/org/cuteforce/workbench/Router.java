package org.cuteforce.workbench;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.function.Function;
import org.cuteforce.server.http.HttpService;
import org.cuteforce.server.http.Refusal;
import org.cuteforce.server.http.Reply;
import org.cuteforce.server.http.Spool;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;

/** Turns a request into a file of the page, a call of the {@link Api}, or a refusal. */
final class Router implements HttpService.Site {
  static final int MAX_BODY_BYTES = 256 * 1024;

  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
              + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "Cache-Control",
          "no-store",
          // A connection that was kept would time out just as the user takes the next step.
          "Connection",
          "close");

  private final JsonMapper json =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private final Assets assets;
  private final Api api;
  private final Duration patience;

  /** Takes how long a client may take to send a body. */
  Router(Assets assets, Api api, Duration patience) {
    this.assets = assets;
    this.api = api;
    this.patience = patience;
  }

  @Override
  public Reply answer(Request request) throws IOException {
    String path = request.getHttpURI().getPath();
    Reply asset = assets.at(path);
    if (asset != null) {
      Refusal.unlessMethod(request, "This address takes GET or HEAD.", "GET", "HEAD");
      return asset;
    }
    Function<Fields, Object> call = api.at(path, request.getHeaders().get("Workbench-Edition"));
    if (call == null) {
      throw new Refusal(HttpStatus.NOT_FOUND_404, "There is no such page.");
    }
    Refusal.unlessMethod(request, "This address takes POST.", "POST");
    Object result = call.apply(new Fields(parse(body(request)), "the request"));
    return Reply.of("application/json", json.writeValueAsBytes(result));
  }

  @Override
  public Reply refusal(String cause) {
    return Reply.of("text/plain", (cause + "\n").getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public Map<String, String> headers() {
    return HEADERS;
  }

  private byte[] body(Request request) throws IOException {
    String type = request.getHeaders().get(HttpHeader.CONTENT_TYPE);
    if (type == null || !type.matches("(?i)application/json\\s*(;.*)?")) {
      throw new Refusal(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE_415,
          "A request's Content-Type must be application/json.");
    }
    long start = System.nanoTime();
    Spool body = new Spool();
    try {
      body.receive(
          request,
          size -> {
            if (size > MAX_BODY_BYTES) {
              throw new Refusal(
                  HttpStatus.PAYLOAD_TOO_LARGE_413,
                  "A request may have at most " + MAX_BODY_BYTES + " bytes.");
            } else if (System.nanoTime() - start > patience.toNanos()) {
              throw new Refusal(HttpStatus.REQUEST_TIMEOUT_408, "The request came too slowly.");
            }
          });
      return body.read().readAllBytes();
    } finally {
      body.discard();
    }
  }

  private JsonNode parse(byte[] body) {
    try {
      return json.readTree(body);
    } catch (IOException e) {
      String cause =
          e instanceof JsonProcessingException syntax
              ? syntax.getOriginalMessage()
              : e.getMessage();
      throw new Refusal(HttpStatus.BAD_REQUEST_400, "The request is not valid JSON: " + cause);
    }
  }
}
