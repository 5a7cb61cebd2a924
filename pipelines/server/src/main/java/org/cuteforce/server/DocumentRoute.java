package org.cuteforce.server;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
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
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.MimeTypes;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** {@code POST /document}: what {@code cuteforce parse} prints for the body. Thread-safe. */
record DocumentRoute(Engines engines, Lanes lanes, Limits limits) {
  /** A document up to this size is parsed among the single sentences. */
  private static final int SHORT_BYTES = 16_384;

  private static final int MAX_WARNINGS = 10;

  Reply answer(Request request, Map<String, List<String>> query, Deadline deadline) {
    String type = Objects.toString(request.getHeaders().get(HttpHeader.CONTENT_TYPE), "");
    Map<String, List<String>> asked = new LinkedHashMap<>(query);
    List<String> names = Objects.requireNonNullElse(asked.remove("name"), List.of());
    String document = names.isEmpty() ? Place.UNNAMED : names.get(0);
    String name = names.isEmpty() ? "the document" : document;
    // A subtype such as html or markdown reads like an extension.
    String subtype = type.toLowerCase(Locale.ROOT).replaceAll("^[^;]*/(x-)?| *;.*", "");
    InputKind kind = InputKind.AUTO.of("." + subtype.replace("rfc822", "eml").replace("+xml", ""));
    if (kind != InputKind.TEXT) {
      asked.putIfAbsent(Settings.INPUT.name(), List.of(kind.name()));
    }
    Charset charset = charset(request, type);
    Engines.Loaded loaded = engines.load(engines.settings(asked));
    List<String> warnings = new ArrayList<>(loaded.warnings());
    Consumer<String> warn = message -> keep(message, warnings);
    Spool body = new Spool();
    Spool result = new Spool();
    try {
      body.receive(request, bytes -> check(bytes, deadline));
      InputReader input = loaded.engine().input();
      Sentences sentences =
          add ->
              input.read(input.decode(body.read(), name, charset, warn), name, document, warn, add);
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

  private static @Nullable Charset charset(Request request, String type) {
    String coding = request.getHeaders().get(HttpHeader.CONTENT_ENCODING);
    if (type.startsWith("multipart/") || (coding != null && !coding.equals("identity"))) {
      throw new Refusal(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE_415,
          "send the document itself as the body, in no form and not compressed");
    }
    String name = MimeTypes.getCharsetFromContentType(type);
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new Refusal(HttpStatus.UNSUPPORTED_MEDIA_TYPE_415, "unknown charset '" + name + "'");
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
