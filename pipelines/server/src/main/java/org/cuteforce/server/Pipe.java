package org.cuteforce.server;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cuteforce.CuteForce;
import org.cuteforce.Query;
import org.cuteforce.engine.FrontEnd;
import org.cuteforce.engine.Run;
import org.cuteforce.engine.Settings;
import org.cuteforce.engine.SettingsException;
import org.cuteforce.format.Format;
import org.cuteforce.stage.Sheet;

/**
 * Parses texts for the process that started this one, which is the Python package. That holds the
 * jars, so the protocol is private. Used from one thread.
 *
 * <p>The client sends a line of settings, as in a URL's query, and reads the line {@code ready}.
 * Each request is a line {@code BYTES new|again FILE,...} and a text in UTF-8. A file is a format,
 * or {@code document:LAYER}; or the only one is {@code find:} with a search, as in a URL. A text
 * that comes {@code again} is not parsed anew if it is among the recent ones. The client need not
 * wait for the {@link PipeReply}s, which come in order.
 */
public final class Pipe {
  private static final int BUFFER_SIZE = 1 << 16;
  private static final String FIND = "find:";

  private record Request(String text, boolean again, String files) {}

  private record Printed(Sheet sheet, List<byte[]> outputs) {}

  private final CuteForce parser;
  private final OutputStream out;
  private final Map<String, List<Format>> formats = new HashMap<>();
  private final RecentTexts recent;
  private final Map<String, Query> queries = new HashMap<>();

  /** The requests without a reply so far, and the replies that are growing for them. */
  private final Deque<Request> waiting = new ArrayDeque<>();

  private final Deque<PipeReply> replies = new ArrayDeque<>();

  /** Takes all requests in a row that ask for the same formats. */
  private Run<Printed> run;

  private List<Format> current = List.of();

  /**
   * Reads the line of settings, and loads what they name.
   *
   * @throws SettingsException if they are wrong
   */
  public Pipe(InputStream in, Consumer<String> warnings, OutputStream out) throws IOException {
    Map<String, List<String>> values = values(line(in));
    Thread own = Thread.currentThread();
    FrontEnd heard =
        message -> {
          // The stages that warn of a sentence run on this thread, just before its group's replies.
          if (Thread.currentThread().equals(own) && !replies.isEmpty()) {
            replies.element().warn(message);
          } else {
            warnings.accept(message);
          }
        };
    parser = CuteForce.load(NamedSettings.read(values), heard);
    recent = new RecentTexts(parser.settings().get(Settings.NBEST));
    this.out = new BufferedOutputStream(out, BUFFER_SIZE);
    run = start(current);
    write("ready\n".getBytes(StandardCharsets.UTF_8));
  }

  private static Map<String, List<String>> values(String query) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (String pair : query.isEmpty() ? new String[0] : query.split("&", -1)) {
      String[] sides = pair.split("=", 2);
      values
          .computeIfAbsent(sides[0], unused -> new ArrayList<>())
          .add(URLDecoder.decode(sides[1], StandardCharsets.UTF_8));
    }
    return values;
  }

  /** Answers requests until there are no more. */
  public void serve(InputStream requests) throws IOException {
    InputStream in = new BufferedInputStream(requests, BUFFER_SIZE);
    for (String line = line(in); !line.isEmpty(); line = line(in)) {
      String[] words = line.split(" ", -1);
      int size = Integer.parseInt(words[0]);
      byte[] bytes = in.readNBytes(size);
      if (bytes.length < size) {
        throw new EOFException("a request broke off");
      }
      String text = new String(bytes, StandardCharsets.UTF_8);
      waiting.add(new Request(text, words[1].equals("again"), words[2]));
      guarded(() -> add(waiting.getLast()));
    }
    flush();
  }

  /** Writes the replies to all requests so far. The input calls this before it waits for more. */
  public void flush() {
    guarded(() -> run.flush());
  }

  /** Returns a line of ASCII, or nothing at the end. */
  private static String line(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
      line.append((char) next);
    }
    return line.toString();
  }

  /** After a failure, takes each waiting request by itself, so that only the bad one is lost. */
  private void guarded(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException | VirtualMachineError unused) {
      List<Request> suspects = List.copyOf(waiting);
      for (Request request : suspects) {
        restart();
        waiting.add(request);
        try {
          add(request);
          run.flush();
        } catch (RuntimeException | VirtualMachineError problem) {
          write(PipeReply.failure(problem));
        }
      }
      restart();
    }
  }

  private void restart() {
    run.close();
    waiting.clear();
    replies.forEach(PipeReply::discard);
    replies.clear();
    run = start(current);
  }

  private void add(Request request) {
    List<Format> wanted = formats.computeIfAbsent(request.files(), this::formats);
    if (!wanted.equals(current)) {
      run.flush();
      current = wanted;
      run = start(wanted);
    }
    PipeReply reply =
        new PipeReply(request.text(), wanted, parser.settings().get(Settings.LINES), recent);
    replies.add(reply);
    List<Sheet> known = request.again() ? recent.get(request.text()) : null;
    if (request.files().startsWith(FIND)) {
      reply.keepNone();
      reply.read(parser.input(), reply::warn, query(request.files()).sieve(run::add));
    } else if (known == null) {
      // The client has heard what there is to say of reading a text that comes again.
      reply.read(parser.input(), request.again() ? unused -> {} : reply::warn, run::add);
    } else {
      known.forEach(run::add);
    }
    run.then(
        () -> {
          reply.writeTo(out);
          replies.remove();
          waiting.remove();
        });
  }

  private Query query(String file) {
    return queries.computeIfAbsent(
        file, unused -> NamedQuery.take(values(file.substring(FIND.length()))).on(parser));
  }

  private List<Format> formats(String files) {
    if (files.startsWith(FIND)) {
      return List.of(query(files).format().inDocument());
    }
    List<Format> wanted = new ArrayList<>();
    for (String file : files.split(",", -1)) {
      String[] parts = file.split(":", 2);
      Settings settings = parser.settings().with(Settings.FORMAT, parts[0]);
      settings = parts.length == 1 ? settings : settings.with(Settings.LAYERS, parts[1]);
      wanted.add(settings.checked(unused -> {}).format());
    }
    return wanted;
  }

  private Run<Printed> start(List<Format> wanted) {
    return parser.run(
        wanted.stream().flatMap(format -> format.layers().stream()).distinct().toList(),
        sheet -> print(sheet, wanted),
        printed -> replies.element().add(printed.sheet(), printed.outputs()),
        () -> write(new byte[0]));
  }

  private static Printed print(Sheet sheet, List<Format> wanted) {
    List<byte[]> outputs = new ArrayList<>(wanted.size());
    StringBuilder text = new StringBuilder(16 * sheet.sentence().text().length());
    for (Format format : wanted) {
      text.setLength(0);
      format.write(sheet, text);
      outputs.add(text.toString().getBytes(StandardCharsets.UTF_8));
    }
    return new Printed(sheet, outputs);
  }

  private void write(byte[] bytes) {
    try {
      out.write(bytes);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
