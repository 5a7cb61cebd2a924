package org.cuteforce.workbench;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Turns a request into a file of the page, a call of the {@link Api}, or a refusal. */
final class Router implements HttpHandler {
  static final int MAX_BODY_BYTES = 256 * 1024;

  /** A client that is still sending when the connection closes may never see why it did. */
  private static final int MAX_DISCARDED_BYTES = 16 * 1024 * 1024;

  private static final int FAULT = 500;

  private final JsonMapper json =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private final Guard guard;
  private final Assets assets;
  private final Api api;
  private final Deadlines threads;
  private final Consumer<Throwable> faults;

  Router(Guard guard, Assets assets, Api api, Deadlines threads, Consumer<Throwable> faults) {
    this.guard = guard;
    this.assets = assets;
    this.api = api;
    this.threads = threads;
    this.faults = faults;
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply;
      try {
        reply = answer(exchange);
      } catch (Refusal refusal) {
        discard(exchange.getRequestBody());
        reply = Reply.text(refusal.status, String.valueOf(refusal.getMessage()));
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
        faults.accept(fault);
        reply = Reply.text(FAULT, "The workbench failed. Its terminal says why.");
      }
      reply.send(exchange);
    }
  }

  private Reply answer(HttpExchange exchange) throws IOException {
    guard.check(exchange.getRequestHeaders());
    String path = exchange.getRequestURI().getRawPath();
    Reply asset = assets.at(path);
    if (asset != null) {
      allow(exchange, List.of("GET", "HEAD"));
      return asset;
    }
    Function<Fields, Object> call = api.at(path);
    if (call == null) {
      throw new Refusal(Refusal.NOT_FOUND, "There is no such page.");
    }
    allow(exchange, List.of("POST"));
    Fields request = new Fields(parse(body(exchange)), "the request");
    Object result = threads.untimed(() -> call.apply(request));
    return new Reply(Reply.OK, "application/json", json.writeValueAsBytes(result));
  }

  private static void allow(HttpExchange exchange, List<String> methods) {
    if (!methods.contains(exchange.getRequestMethod())) {
      exchange.getResponseHeaders().set("Allow", String.join(", ", methods));
      throw new Refusal(
          Refusal.WRONG_METHOD, "This address takes " + String.join(" or ", methods) + ".");
    }
  }

  private static byte[] body(HttpExchange exchange) throws IOException {
    String type = exchange.getRequestHeaders().getFirst("Content-Type");
    if (type == null || !type.matches("(?i)application/json\\s*(;.*)?")) {
      throw new Refusal(Refusal.WRONG_TYPE, "A request's Content-Type must be application/json.");
    }
    byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
    if (body.length > MAX_BODY_BYTES) {
      throw new Refusal(
          Refusal.TOO_LARGE, "A request may have at most " + MAX_BODY_BYTES + " bytes.");
    }
    return body;
  }

  private JsonNode parse(byte[] body) {
    try {
      return json.readTree(body);
    } catch (IOException e) {
      String cause =
          e instanceof JsonProcessingException syntax
              ? syntax.getOriginalMessage()
              : e.getMessage();
      throw new Refusal(Refusal.MALFORMED, "The request is not valid JSON: " + cause);
    }
  }

  private static void discard(InputStream body) throws IOException {
    byte[] buffer = new byte[8192];
    int total = 0;
    for (int count = 0; count >= 0 && total < MAX_DISCARDED_BYTES; count = body.read(buffer)) {
      total += count;
    }
  }
}
