package org.cuteforce.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cuteforce.format.Format;
import org.cuteforce.internal.CoreStages;
import org.cuteforce.layer.Layer;
import org.cuteforce.layer.Place;
import org.cuteforce.stage.Pass;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;

/**
 * The half of {@code CuteForce} that streams: it takes sentences through the stages on all threads,
 * in order, and in memory that does not grow with the input. Thread-safe.
 */
public class Engine {
  /**
   * The most characters in all groups under way. Their results would else outlive a collection of
   * the young garbage, which costs more than larger groups gain.
   */
  private static final int UNDER_WAY = 1 << 16;

  /** What the largest format takes for a character of text, with its copies. */
  private static final int HEAP_PER_CHARACTER = 1000;

  private final Settings settings;
  private final FrontEnd front;
  private final CoreStages core;
  private final Pipeline pipeline;
  private final InputReader input;
  private final Format format;
  private final Executor threads;

  /** Checks the settings, and then loads what they name. */
  protected Engine(Settings settings, FrontEnd front) throws IOException {
    this(settings.checked(front), front, Components.stages(settings, front));
  }

  /** Takes stages that are loaded, and loads the overlay parser if the settings choose it. */
  protected Engine(Settings settings, FrontEnd front, CoreStages core) throws IOException {
    this.settings = settings;
    this.front = front;
    this.core = core;
    input = new InputReader(settings, front);
    format = settings.format();
    threads = Workers.threads(settings.get(Settings.THREADS));
    Pipeline hpsg =
        core.pipeline(settings.get(Settings.NBEST), settings.get(Settings.TRACE), front::warn);
    // The overlay parser's stages come first, and so see only the layers that the caller brings.
    pipeline =
        settings.get(Settings.PARSER) == ParserKind.OVERLAY
            ? OverlayLayers.stages(core.parts(), settings, front).then(hpsg)
            : hpsg;
  }

  /**
   * Loads what some settings name. Warnings go to the JDK's logger.
   *
   * @throws SettingsException if they contradict each other, before anything is loaded
   */
  public static Engine load(Settings settings) throws IOException {
    return new Engine(settings, FrontEnd.logger());
  }

  final void loadAhead(Pass pass) {
    if (settings.get(Settings.THREADS) > 1 && settings.get(Settings.PARSER) != ParserKind.OVERLAY) {
      pass.loadAhead(threads);
    }
  }

  /** Returns the settings. */
  public final Settings settings() {
    return settings;
  }

  /** Returns all stages, for a caller who brings layers of their own. */
  public final Pipeline pipeline() {
    return pipeline;
  }

  /** Returns what decodes inputs and finds their sentences. */
  public final InputReader input() {
    return input;
  }

  /** Returns the chosen format, in the style that the settings ask for. */
  public final Format format() {
    return format;
  }

  /** Returns the model's stages. */
  protected final CoreStages core() {
    return core;
  }

  /** Returns the place for warnings. */
  protected final FrontEnd front() {
    return front;
  }

  /** Parses a text of any length, and hands each sentence to the caller's thread, in order. */
  public final void forEach(
      Reader text, Collection<? extends Layer<?>> wanted, Consumer<? super Sheet> action)
      throws IOException {
    try (Run<Sheet> run = run(wanted, action)) {
      run.addAll(add -> input.read(text, "the text", Place.UNNAMED, front::warn, add));
    }
  }

  /** Parses a text of any length, and writes a file in the chosen format. It closes the stream. */
  public final void write(Reader text, OutputStream out) throws IOException {
    try (Printer printer = printer(out)) {
      printer.print(text, "the text", Place.UNNAMED, front::warn);
    }
  }

  /** Begins a run on all threads, which hands each finished sheet to the caller's. */
  public final Run<Sheet> run(
      Collection<? extends Layer<?>> wanted, Consumer<? super Sheet> action) {
    return run(wanted, sheet -> sheet, action, () -> {});
  }

  /**
   * Begins a run that makes something of each sheet, as a rule on the thread that parsed it.
   *
   * @param afterGroup runs whenever some results have been handed over
   */
  public final <R> Run<R> run(
      Collection<? extends Layer<?>> wanted,
      Function<Sheet, R> maker,
      Consumer<? super R> results,
      Runnable afterGroup) {
    return new Run<>(this, threads, wanted, maker, results, afterGroup);
  }

  /** Begins a file in the chosen format, whose sentences are parsed on all threads. */
  public final Printer printer(OutputStream out) {
    return printer(out, threads, List.of(), sheet -> {});
  }

  /**
   * Begins a file in the chosen format.
   *
   * @param executor parses the groups of sentences, as {@link #threads} does; each task is a {@code
   *     Future}, which it may cancel
   * @param more layers beside those of the format
   * @param observer sees each sheet before it is written, on the caller's thread
   */
  public final Printer printer(
      OutputStream out, Executor executor, List<Layer<?>> more, Consumer<Sheet> observer) {
    return new Printer(this, format, out, executor, more, observer);
  }

  /** Begins a file in any format. */
  public final Printer printer(Format other, OutputStream out, Executor executor) {
    return new Printer(this, other, out, executor, List.of(), sheet -> {});
  }

  /** Returns the threads that all calls share. They start on demand, and end when they are idle. */
  public final Executor threads() {
    return threads;
  }

  /** Returns about how many characters each thread should parse at a time. */
  public final int groupSize() {
    if (settings.get(Settings.NBEST) > 1 || settings.get(Settings.PARSER) == ParserKind.OVERLAY) {
      // Each analysis of a sentence takes as much room as another sentence would.
      return Math.max(1, Workers.SMALL_GROUP / Math.max(1, settings.get(Settings.NBEST) / 4));
    }
    int groups = settings.get(Settings.THREADS) * Workers.GROUPS_FOR_EACH_THREAD;
    long room = Math.min(UNDER_WAY, Runtime.getRuntime().maxMemory() / HEAP_PER_CHARACTER);
    return (int) Math.max(Workers.SMALL_GROUP, room / groups);
  }

  /** Returns ordered workers on all threads, for inputs that are not sheets. */
  public final <I, R> Workers<I, R> workers(Function<List<I>, R> work, Consumer<R> results) {
    return new Workers<>(this, threads, work, results);
  }
}
