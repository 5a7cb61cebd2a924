package org.cuteforce.server;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.cuteforce.CuteForce;
import org.cuteforce.Query;
import org.cuteforce.engine.InputKind;
import org.cuteforce.engine.InputReader;
import org.cuteforce.engine.Printer;
import org.cuteforce.engine.Settings;
import org.cuteforce.format.Format;
import org.cuteforce.io.Office;
import org.cuteforce.layer.Place;
import org.cuteforce.server.http.Refusal;
import org.cuteforce.server.http.Reply;
import org.cuteforce.server.http.Spool;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;

/** {@code POST /document} and {@code /find}: what the command prints for the body. Thread-safe. */
record DocumentRoute(Engines engines, Lanes lanes, Limits limits) {
  /** A document up to this size is parsed among the single sentences. */
  private static final int SHORT_BYTES = 16_384;

  /** From this size, few documents that are read whole may be in memory at a time. */
  private static final int HEAVY_BYTES = 1 << 20;

  private static final int MAX_WARNINGS = 10;

  Reply answer(Request request, Map<String, List<String>> query, boolean finds, Deadline deadline) {
    BodyType type = BodyType.of(request);
    Map<String, List<String>> asked = new LinkedHashMap<>(query);
    NamedQuery search = finds ? NamedQuery.take(asked) : null;
    List<String> names = Objects.requireNonNullElse(asked.remove("name"), List.of());
    String document = names.isEmpty() ? Place.UNNAMED : names.get(0);
    String name = names.isEmpty() ? "the document" : document;
    if (type.kind() != InputKind.TEXT) {
      asked.putIfAbsent(Settings.INPUT.name(), List.of(type.kind().name()));
    }
    Engines.Loaded loaded = engines.load(engines.settings(asked));
    CuteForce parser = loaded.engine();
    Query wanted =
        search == null ? null : deadline.await(lanes.quick().submit(() -> search.on(parser)));
    Format format = wanted == null ? parser.format() : wanted.format();
    List<String> warnings = new ArrayList<>(loaded.warnings());
    Consumer<String> warn = message -> keep(message, warnings);
    Spool body = new Spool();
    Spool result = new Spool();
    try {
      body.receive(request, bytes -> check(bytes, deadline));
      InputKind kind = parser.settings().get(Settings.INPUT).of(name);
      if (!kind.isTable()) {
        type.check(body);
      }
      Consumer<Executor> print =
          lane -> {
            InputReader input = parser.input();
            try (Printer printer = parser.printer(format, result, lane);
                Reader text = input.decode(body.read(), name, type.charset(), warn)) {
              input.read(
                  text,
                  name,
                  document,
                  warn,
                  warn,
                  wanted == null ? printer : wanted.sieve(printer));
              printer.flush();
            } catch (IOException e) {
              throw new Refusal(HttpStatus.BAD_REQUEST_400, String.valueOf(e.getMessage()));
            }
          };
      boolean isHeavy = body.size() > HEAVY_BYTES && !isStreamed(body, kind);
      Executor lane = body.size() <= SHORT_BYTES ? lanes.quick() : lanes.inTurns(deadline);
      Caller caller = new Caller(request);
      deadline.acquire(lanes.heavy(), isHeavy ? 1 : 0);
      try {
        engines.heeding(warn, () -> deadline.within(caller.whileThere(lane), print));
      } finally {
        lanes.heavy().release(isHeavy ? 1 : 0);
      }
    } catch (RuntimeException | Error e) {
      result.discard();
      throw e;
    } finally {
      body.discard();
    }
    return new Reply(format.mediaType() + "; charset=utf-8", result, warnings);
  }

  private static boolean isStreamed(Spool body, InputKind named) {
    try {
      if (Office.opens(new BufferedInputStream(body.read()))) {
        return false;
      }
      InputKind opening =
          new InputReader(Settings.defaults(), unused -> {})
              .kind(
                  new BufferedReader(
                      new InputStreamReader(body.read(), StandardCharsets.ISO_8859_1)),
                  Place.UNNAMED);
      return named.isTable()
          || named == InputKind.CONLLU
          || (named == InputKind.TEXT && opening == named);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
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
