package org.cuteforce.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cuteforce.engine.Engine;
import org.cuteforce.engine.InputKind;
import org.cuteforce.engine.Output;
import org.cuteforce.engine.OverlayLayers;
import org.cuteforce.engine.ParserKind;
import org.cuteforce.engine.Parsers;
import org.cuteforce.engine.Settings;
import org.cuteforce.engine.Workers;
import org.cuteforce.overlay.Lattice;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Tokenizer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cuteforce parse}. */
@Command(
    name = "parse",
    description = "Parses text, web pages, Markdown, mail or subtitles.",
    sortOptions = false)
final class ParseCommand extends EngineCommand {
  enum When {
    AUTO,
    ALWAYS,
    NEVER
  }

  private interface Reading {
    void read(String name, Reader text) throws IOException;
  }

  @Parameters(paramLabel = "FILE", description = "Text files. Standard input if none, or for '-'.")
  private List<String> files = new ArrayList<>();

  @Option(names = "--lattice", description = "Read lattices of scored words. Needs --strategy.")
  private boolean lattices;

  @Option(names = "--stats", description = "End standard error with the overlay parser's totals.")
  private boolean stats;

  @Option(
      names = "--incremental",
      description = "Parse word by word, and show the analysis so far on standard error.")
  private boolean incremental;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.Encoding.class,
      description = "The input's encoding. By default it is the declared one, or is detected.")
  private @Nullable Charset encoding;

  @Option(
      names = "--color",
      paramLabel = "auto|always|never",
      description = "Colour the tree. By default on a terminal, unless NO_COLOR is set.")
  private When color = When.AUTO;

  ParseCommand(Terminal terminal) {
    super(terminal, setting -> setting != Settings.COLOUR);
  }

  @Override
  public Integer call() throws IOException {
    Settings settings = options.settings().with(Settings.COLOUR, inColour());
    check(settings);
    Engine engine = Engine.load(settings, this);
    if (incremental
        && settings.has(Settings.MODEL)
        && !new Parsers(settings, unused -> {}).model().isIncremental()) {
      warn("this model reads whole sentences, so --incremental uses the fast one");
      engine = Engine.load(settings.without(Settings.MODEL), unused -> {});
    }
    Results results = new Results(engine, terminal, stats);
    int status = parse(engine, results);
    results.end();
    return status;
  }

  private void check(Settings settings) {
    boolean overlay = settings.get(Settings.PARSER) == ParserKind.OVERLAY;
    refuseIf(incremental && overlay, "--incremental does not go with --parser overlay");
    refuseIf(
        !overlay && (stats || lattices),
        (stats ? "--stats" : "--lattice") + " needs --parser overlay");
    refuseIf(
        (lattices || stats || incremental) && Output.of(settings).layers().contains(Layers.CHUNKS),
        "--format conll2000 runs no parser, and takes none of their output options");
    refuseIf(
        incremental && settings.get(Settings.NBEST) > 1,
        "--nbest needs a beam, and does not go with --incremental");
    refuseIf(
        lattices && !settings.has(Settings.STRATEGY), "--lattice needs --strategy, such as tuned");
  }

  private int parse(Engine engine, Results results) {
    if (lattices) {
      Sheet blank = Sheet.of(Tokenizer.sentence(""));
      return readAll(
          engine,
          () -> {},
          (name, text) ->
              Lattice.read(
                  text, name, lattice -> results.add(blank.with(OverlayLayers.LATTICE, lattice))));
    } else if (incremental) {
      LiveView view = new LiveView(engine.core(), terminal, results::add);
      InputKind input = engine.settings().get(Settings.INPUT);
      boolean lines = engine.settings().get(Settings.LINES);
      return readAll(
          engine,
          () -> {},
          (name, text) ->
              engine.read(
                  lines && input.of(name) == InputKind.TEXT ? view.watchLines(text) : text,
                  name,
                  warnings(name),
                  sheet -> view.add(sheet.sentence())));
    } else if (results.needOneByOne()) {
      return readAll(
          engine, () -> {}, (name, text) -> engine.read(text, name, warnings(name), results::add));
    }
    try (Workers<Sheet, byte[]> workers = engine.workers(results::print, results::write)) {
      Consumer<Sheet> add = sheet -> workers.add(sheet, sheet.sentence().text().length());
      return readAll(
          engine, workers::drain, (name, text) -> engine.read(text, name, warnings(name), add));
    }
  }

  private Consumer<String> warnings(String name) {
    return message -> warn(name + ": " + message);
  }

  /** Reads each input. One that is bad is reported, after the results before it are flushed. */
  private int readAll(Engine engine, Runnable flush, Reading reading) {
    int status = 0;
    for (String file : files.isEmpty() ? List.of(Input.STANDARD) : files) {
      try (InputStream in = Input.open(file, terminal, flush)) {
        String name = Input.name(file);
        reading.read(name, engine.input().decode(in, name, encoding, terminal::warn));
      } catch (IOException | InvalidPathException problem) {
        flush.run();
        terminal.report(problem);
        status = Main.FAILED;
      }
    }
    flush.run();
    return status;
  }

  private boolean inColour() {
    String noColor = System.getenv("NO_COLOR");
    boolean suitable = Terminal.isInteractive("out") && (noColor == null || noColor.isEmpty());
    return color == When.ALWAYS || (color == When.AUTO && suitable);
  }
}
