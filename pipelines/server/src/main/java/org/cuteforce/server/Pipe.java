package org.cuteforce.server;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.FrontEnd;
import org.cuteforce.engine.Settings;
import org.cuteforce.engine.SettingsException;
import org.cuteforce.engine.Workers;
import org.cuteforce.format.Format;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.jspecify.annotations.Nullable;

/**
 * Parses texts for the process that started this one, which is the Python package. That holds the
 * jars, so the protocol is private. Used from one thread.
 *
 * <p>The client sends a line of settings, as in a URL's query, and reads the line {@code ready}.
 * Each request is a line {@code BYTES each|whole FORMAT,...} and a text in UTF-8. It need not wait
 * for the {@link PipeReply}s, which come in order.
 */
public final class Pipe {
  private static final int BUFFER_SIZE = 1 << 16;

  /** A sentence of a request, or its end. */
  private record Unit(PipeReply reply, @Nullable Sheet sheet) {}

  private final FrontEnd front;
  private final Consumer<byte[]> out;
  private final Map<String, List<Format>> formats = new HashMap<>();
  private ByteArrayOutputStream finished = new ByteArrayOutputStream();
  private Runnable flush = () -> {};

  /** Prepares to write replies to a stream. */
  public Pipe(FrontEnd front, Consumer<byte[]> out) {
    this.front = front;
    this.out = out;
  }

  /** Writes the replies to all requests so far. The input calls this before it waits for more. */
  public void flush() {
    flush.run();
  }

  /**
   * Answers requests until there are no more.
   *
   * @throws SettingsException if the settings are wrong
   */
  public void serve(InputStream requests) throws IOException {
    InputStream in = new BufferedInputStream(requests, BUFFER_SIZE);
    CuteForce engine = CuteForce.load(settings(line(in)), front);
    out.accept("ready\n".getBytes(StandardCharsets.UTF_8));
    try (Workers<Unit, List<Runnable>> workers =
        engine.workers(group -> work(engine, group), this::write)) {
      flush = workers::drain;
      for (String line = line(in); !line.isEmpty(); line = line(in)) {
        String[] words = line.split(" ", -1);
        int size = Integer.parseInt(words[0]);
        byte[] bytes = in.readNBytes(size);
        if (bytes.length < size) {
          throw new EOFException("a request broke off");
        }
        read(engine, words, new String(bytes, StandardCharsets.UTF_8), workers);
      }
      workers.drain();
    }
  }

  private static Settings settings(String query) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (String pair : query.isEmpty() ? new String[0] : query.split("&", -1)) {
      String[] sides = pair.split("=", 2);
      values
          .computeIfAbsent(sides[0], unused -> new ArrayList<>())
          .add(URLDecoder.decode(sides[1], StandardCharsets.UTF_8));
    }
    return NamedSettings.read(values);
  }

  /** Returns a line of ASCII, or nothing at the end. */
  private static String line(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
      line.append((char) next);
    }
    return line.toString();
  }

  /** Hands over the sentences of a request, and its end. A bad request costs only its own reply. */
  private void read(CuteForce engine, String[] words, String text, Workers<Unit, ?> workers) {
    try {
      List<Format> outputs = formats.computeIfAbsent(words[2], names -> outputs(engine, names));
      boolean lines = engine.settings().get(Settings.LINES);
      PipeReply reply = new PipeReply(text, outputs, words[1].equals("whole"), lines);
      engine
          .input()
          .read(
              reply.read(),
              "the text",
              reply::warn,
              sheet -> workers.add(new Unit(reply, sheet), sheet.sentence().text().length()));
      workers.add(new Unit(reply, null), 0);
    } catch (IOException | SettingsException e) {
      PipeReply failed = new PipeReply("", List.of(), false, false);
      failed.fail(String.valueOf(e.getMessage()));
      workers.add(new Unit(failed, null), 0);
    }
  }

  private static List<Format> outputs(CuteForce engine, String names) {
    List<Format> outputs = new ArrayList<>();
    for (String name : names.split(",", -1)) {
      Settings settings = engine.settings().with(Settings.FORMAT, name);
      settings.checked(unused -> {});
      outputs.add(settings.format());
    }
    return outputs;
  }

  /** Parses and prints a group now, and returns what adds it to the replies later. */
  private List<Runnable> work(CuteForce engine, List<Unit> group) {
    try {
      return print(engine, group);
    } catch (RuntimeException | VirtualMachineError problem) {
      if (group.size() == 1) {
        Unit unit = group.get(0);
        return List.of(
            unit.sheet() == null
                ? () -> unit.reply().writeTo(finished)
                : () -> unit.reply().fail("a sentence failed: " + problem));
      }
      return group.stream().flatMap(unit -> work(engine, List.of(unit)).stream()).toList();
    }
  }

  private List<Runnable> print(CuteForce engine, List<Unit> group) {
    Set<Layer<?>> layers = new LinkedHashSet<>();
    List<Sheet> sheets = new ArrayList<>();
    for (Unit unit : group) {
      if (unit.sheet() != null) {
        sheets.add(unit.sheet());
        unit.reply().outputs().forEach(output -> layers.addAll(output.layers()));
      }
    }
    Iterator<Sheet> parsed = engine.pipeline().run(sheets, layers).iterator();
    StringBuilder text = new StringBuilder();
    List<Runnable> steps = new ArrayList<>();
    for (Unit unit : group) {
      PipeReply reply = unit.reply();
      if (unit.sheet() == null) {
        steps.add(() -> reply.writeTo(finished));
        continue;
      }
      Sheet sheet = parsed.next();
      List<byte[]> printed = new ArrayList<>();
      for (Format output : reply.outputs()) {
        text.setLength(0);
        output.write(sheet, text);
        printed.add(text.toString().getBytes(StandardCharsets.UTF_8));
      }
      Sentence sentence = sheet.sentence();
      steps.add(() -> reply.add(sentence, printed));
    }
    return steps;
  }

  private void write(List<Runnable> steps) {
    steps.forEach(Runnable::run);
    out.accept(finished.toByteArray());
    finished = new ByteArrayOutputStream();
  }
}
