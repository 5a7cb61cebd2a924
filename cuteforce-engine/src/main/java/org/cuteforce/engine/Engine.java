package org.cuteforce.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cuteforce.CuteForce;
import org.cuteforce.parse.Parser;
import org.cuteforce.stage.Layer;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;

/**
 * The stages and the format that some settings choose. Thread-safe.
 *
 * <pre>{@code
 * Engine engine = Engine.load(Settings.defaults().with(Settings.MODEL, "accurate"));
 * engine.forEach(reader, List.of(Layers.CONSTITUENTS), sheet -> use(sheet.get(Layers.CONSTITUENTS)));
 * }</pre>
 */
public final class Engine {
  /** The size from which a group is parsed no faster. */
  private static final int LARGE_GROUP = 1 << 16;

  /** What the largest format takes for a character of text, with its copies. */
  private static final int HEAP_PER_CHARACTER = 1000;

  private final Settings settings;
  private final FrontEnd front;
  private final CuteForce core;
  private final Pipeline pipeline;
  private final InputReader input;
  private final Output output;

  private Engine(Parsers parsers) throws IOException {
    settings = parsers.settings();
    front = parsers.front();
    input = new InputReader(settings, front);
    output = Catalog.output(settings);
    core = parsers.hpsg();
    pipeline = Catalog.stages(core, parsers);
  }

  /**
   * Loads what some settings name. Warnings go to the JDK's logger.
   *
   * @throws SettingsException if they contradict each other, before anything is loaded
   */
  public static Engine load(Settings settings) throws IOException {
    return load(
        settings, message -> System.getLogger(Engine.class.getName()).log(Level.WARNING, message));
  }

  /** Like {@link #load(Settings)}, for a caller with warnings or a notation of its own. */
  public static Engine load(Settings settings, FrontEnd front) throws IOException {
    return new Engine(new Parsers(settings, front));
  }

  /** Returns the settings. */
  public Settings settings() {
    return settings;
  }

  /** Returns the taggers and the HPSG parser that the stages use. */
  public CuteForce core() {
    return core;
  }

  /** Returns all stages, which run on the caller's thread. */
  public Pipeline pipeline() {
    return pipeline;
  }

  /** Returns what decodes inputs and finds their sentences. */
  public InputReader input() {
    return input;
  }

  /** Returns the chosen format. */
  public Output output() {
    return output;
  }

  /** Parses a text on all threads, and hands each sentence's sheet to the caller's, in order. */
  public void forEach(Reader text, Collection<? extends Layer<?>> wanted, Consumer<Sheet> action)
      throws IOException {
    run(text, workers(group -> pipeline.run(group, wanted), sheets -> sheets.forEach(action)));
  }

  /**
   * Parses a text on all threads, and writes a whole file of the format to a stream, which it
   * closes.
   */
  public void write(Reader text, OutputStream out) throws IOException {
    try (OutputStream document = output.document().apply(out)) {
      run(
          text,
          workers(
              this::print,
              bytes -> {
                try {
                  document.write(bytes);
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              }));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void run(Reader text, Workers<Sheet, ?> workers) throws IOException {
    try (workers) {
      read(
          text,
          "the text",
          front::warn,
          sheet -> workers.add(sheet, sheet.sentence().text().length()));
      workers.drain();
    }
  }

  /**
   * Splits a named text as the settings say, and hands over a sheet for each sentence, with what it
   * brings.
   */
  public void read(Reader text, String name, Consumer<String> warnings, Consumer<Sheet> action)
      throws IOException {
    input.read(text, name, warnings, action);
  }

  /** Warns of a sentence that is too long for one tree. */
  public static void warnIfLong(Sentence sentence, long number, Consumer<String> warnings) {
    if (sentence.tokens().size() > Parser.MAX_ITEMS) {
      warnings.accept(
          "sentence "
              + number
              + " is longer than "
              + Parser.MAX_ITEMS
              + " tokens, so it is cut into fragments");
    }
  }

  /**
   * Returns the format's output for some sheets, in UTF-8. The stages add the layers that they
   * lack.
   */
  public byte[] print(List<Sheet> group) {
    // One sentence at a time stays in the cache, and most are plain Latin-1, which encodes fastest.
    StringBuilder text = new StringBuilder();
    List<byte[]> parts = new ArrayList<>(group.size());
    int size = 0;
    for (Sheet sheet : pipeline.run(group, output.layers())) {
      text.setLength(0);
      output.printer().accept(sheet, text);
      parts.add(text.toString().getBytes(StandardCharsets.UTF_8));
      size = Math.addExact(size, parts.get(parts.size() - 1).length);
    }
    ByteBuffer all = ByteBuffer.allocate(size);
    parts.forEach(all::put);
    return all.array();
  }

  /** Returns as many workers as the settings say, for a caller who has the inputs one by one. */
  public <I, R> Workers<I, R> workers(Function<List<I>, R> work, Consumer<R> results) {
    return new Workers<>(settings.get(Settings.THREADS), groupSize(), work, results);
  }

  /** Returns about how many characters each thread should parse at a time. */
  public int groupSize() {
    if (settings.get(Settings.NBEST) > 1 || settings.get(Settings.PARSER) == ParserKind.OVERLAY) {
      // Each analysis of a sentence takes as much room as another sentence would.
      return Math.max(1, Workers.SMALL_GROUP / Math.max(1, settings.get(Settings.NBEST) / 4));
    }
    int groups = settings.get(Settings.THREADS) * Workers.GROUPS_FOR_EACH_THREAD;
    long room = Runtime.getRuntime().maxMemory() / HEAP_PER_CHARACTER / groups;
    return (int) Math.max(Workers.SMALL_GROUP, Math.min(LARGE_GROUP, room));
  }
}
