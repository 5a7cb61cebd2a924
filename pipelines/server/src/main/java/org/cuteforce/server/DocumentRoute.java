package org.cuteforce.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.InputKind;
import org.cuteforce.engine.InputReader;
import org.cuteforce.engine.Settings;
import org.cuteforce.stage.Sheet;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.MimeTypes;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** {@code POST /document}: what {@code cuteforce parse} prints for the body. Thread-safe. */
record DocumentRoute(Engines engines, Lanes lanes, Limits limits) {
  /** A document up to this size is parsed among the single sentences. */
  private static final int SHORT_BYTES = 16_384;

  /** In characters. Larger groups are hardly faster, and would hold up other documents. */
  private static final int LARGEST_GROUP = 32_768;

  private static final int SMALLEST_GROUP = 4096;
  private static final int MAX_WARNINGS = 10;

  Reply answer(Request request, Map<String, List<String>> query, Deadline deadline)
      throws IOException {
    String type = Objects.toString(request.getHeaders().get(HttpHeader.CONTENT_TYPE), "");
    Map<String, List<String>> asked = new LinkedHashMap<>(query);
    String name = Objects.requireNonNullElse(asked.remove("name"), List.of("the document")).get(0);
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
      receive(request, body, deadline);
      try (Job job = new Job(loaded.engine(), body.size(), deadline, result)) {
        InputReader input = loaded.engine().input();
        input.read(input.decode(body.read(), name, charset, warn), name, warn, job::add);
        job.finish();
      } catch (IOException e) {
        throw new Refusal(HttpStatus.BAD_REQUEST_400, String.valueOf(e.getMessage()));
      }
    } catch (IOException | RuntimeException | Error e) {
      result.discard();
      throw e;
    } finally {
      body.discard();
    }
    return new Reply(mediaType(loaded.engine().format().name()), result, warnings);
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

  private void receive(Request request, Spool body, Deadline deadline) throws IOException {
    refuseIfLarge(request.getLength());
    // Closing this would abort the connection of a client who is still to hear of a refusal.
    InputStream in = Content.Source.asInputStream(request);
    byte[] buffer = new byte[16_384];
    try {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        refuseIfLarge(body.size() + count);
        if (deadline.nanosLeft() < 0) {
          throw deadline.passed(HttpStatus.REQUEST_TIMEOUT_408);
        }
        body.write(buffer, 0, count);
      }
    } catch (IOException e) {
      throw e.getCause() instanceof TimeoutException
          ? new Refusal(HttpStatus.REQUEST_TIMEOUT_408, "the document stopped arriving")
          : new Refusal(HttpStatus.BAD_REQUEST_400, "the document broke off");
    }
  }

  private void refuseIfLarge(long bytes) {
    if (bytes > limits.bytes()) {
      throw new Refusal(
          HttpStatus.PAYLOAD_TOO_LARGE_413,
          "the document has more than " + limits.bytes() + " bytes (--max-bytes)");
    }
  }

  private static String mediaType(String format) {
    String type =
        switch (format) {
          case "html" -> "text/html";
          case "svg" -> "image/svg+xml";
          default -> format.endsWith("json") ? "application/x-ndjson" : "text/plain";
        };
    return type + "; charset=utf-8";
  }

  /** Hands the sentences of a document to a lane in groups, and writes their output in order. */
  private final class Job implements AutoCloseable {
    private final CuteForce engine;
    private final Deadline deadline;
    private final ExecutorService lane;
    private final long groupSize;
    private final OutputStream out;
    private final Deque<Future<byte[]>> pending = new ArrayDeque<>();
    private List<Sheet> group = new ArrayList<>();
    private int characters;

    Job(CuteForce engine, long bytes, Deadline deadline, Spool result) {
      this.engine = engine;
      this.deadline = deadline;
      out = engine.format().document(result);
      long share = Math.max(SMALLEST_GROUP, bytes / (4L * lanes.threads()));
      groupSize =
          Math.min(share, Math.min(LARGEST_GROUP, engine.groupSize()))
              / engine.settings().get(Settings.NBEST);
      lane = bytes > SHORT_BYTES ? lanes.slow() : lanes.quick();
      if (bytes > SHORT_BYTES) {
        deadline.acquire(lanes.turns());
      }
    }

    void add(Sheet sheet) {
      group.add(sheet);
      characters += sheet.sentence().text().length() + 1;
      if (characters >= groupSize) {
        submit(2 * lanes.threads());
      }
    }

    void finish() throws IOException {
      submit(0);
      out.close();
    }

    /** Submits the group, and writes results until only so many are pending. */
    private void submit(int left) {
      List<Sheet> sheets = group;
      pending.add(
          lane.submit(
              () ->
                  engine.pipeline().run(sheets, engine.format().layers()).stream()
                      .map(engine.format()::text)
                      .collect(Collectors.joining())
                      .getBytes(StandardCharsets.UTF_8)));
      group = new ArrayList<>();
      characters = 0;
      while (pending.size() > left) {
        try {
          out.write(deadline.await(pending.removeFirst()));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }

    @Override
    public void close() {
      pending.forEach(task -> task.cancel(false));
      if (lane.equals(lanes.slow())) {
        lanes.turns().release();
      }
    }
  }
}
