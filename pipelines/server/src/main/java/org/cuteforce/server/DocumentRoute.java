package org.cuteforce.server;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.InputKind;
import org.cuteforce.engine.InputReader;
import org.cuteforce.engine.Printer;
import org.cuteforce.engine.Sentences;
import org.cuteforce.engine.Settings;
import org.cuteforce.layer.Place;
import org.cuteforce.server.http.Refusal;
import org.cuteforce.server.http.Reply;
import org.cuteforce.server.http.Spool;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;

/** {@code POST /document}: what {@code cuteforce parse} prints for the body. Thread-safe. */
record DocumentRoute(Engines engines, Lanes lanes, Limits limits) {
  /** A document up to this size is parsed among the single sentences. */
  private static final int SHORT_BYTES = 16_384;

  private static final int MAX_WARNINGS = 10;

  Reply answer(Request request, Map<String, List<String>> query, Deadline deadline) {
    BodyType type = BodyType.of(request);
    Map<String, List<String>> asked = new LinkedHashMap<>(query);
    List<String> names = Objects.requireNonNullElse(asked.remove("name"), List.of());
    String document = names.isEmpty() ? Place.UNNAMED : names.get(0);
    String name = names.isEmpty() ? "the document" : document;
    InputKind kind = type.kind();
    if (kind != InputKind.TEXT) {
      asked.putIfAbsent(Settings.INPUT.name(), List.of(kind.name()));
    }
    Engines.Loaded loaded = engines.load(engines.settings(asked));
    List<String> warnings = new ArrayList<>(loaded.warnings());
    Consumer<String> warn = message -> keep(message, warnings);
    Spool body = new Spool();
    Spool result = new Spool();
    try {
      body.receive(request, bytes -> check(bytes, deadline));
      type.check(body);
      InputReader input = loaded.engine().input();
      Sentences sentences =
          add ->
              input.read(
                  input.decode(body.read(), name, type.charset(), warn), name, document, warn, add);
      Consumer<Executor> work =
          lane ->
              engines.heeding(
                  warn, () -> print(loaded.engine(), lane, document, sentences, result));
      if (body.size() <= SHORT_BYTES) {
        deadline.within(lanes.quick(), work);
      } else {
        deadline.acquire(lanes.turns());
        try {
          deadline.within(lanes.slow(), work);
        } finally {
          lanes.turns().release();
        }
      }
    } catch (RuntimeException | Error e) {
      result.discard();
      throw e;
    } finally {
      body.discard();
    }
    return new Reply(loaded.engine().format().mediaType() + "; charset=utf-8", result, warnings);
  }

  private static void print(
      CuteForce parser, Executor lane, String document, Sentences sentences, Spool result) {
    try (Printer printer = parser.printer(result, lane, List.of(), sheet -> {})) {
      printer.begin(document);
      sentences.forEach(printer::add);
      printer.flush();
    } catch (IOException e) {
      throw new Refusal(HttpStatus.BAD_REQUEST_400, String.valueOf(e.getMessage()));
    }
  }

  private static void keep(String warning, List<String> warnings) {
    if (warnings.size() < MAX_WARNINGS) {
      warnings.add(warning);
    }
  }

  private void check(long bytes, Deadline deadline) {
    if (bytes > limits.bytes()) {
      throw new Refusal(
          HttpStatus.PAYLOAD_TOO_LARGE_413,
          "the document has more than " + limits.bytes() + " bytes (--max-bytes)");
    } else if (deadline.nanosLeft() < 0) {
      throw deadline.passed(HttpStatus.REQUEST_TIMEOUT_408);
    }
  }
}
