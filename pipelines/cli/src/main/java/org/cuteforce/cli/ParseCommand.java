package org.cuteforce.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.Documents;
import org.cuteforce.engine.InputKind;
import org.cuteforce.engine.OverlayLayers;
import org.cuteforce.engine.ParserKind;
import org.cuteforce.engine.Settings;
import org.cuteforce.format.Format;
import org.cuteforce.overlay.Lattice;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Tokenizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cuteforce parse}. */
@Command(
    name = "parse",
    description = "Parses text, tables, office files, web pages, Markdown, mail or subtitles.",
    sortOptions = false)
final class ParseCommand extends EngineCommand {
  enum When {
    AUTO,
    ALWAYS,
    NEVER
  }

  @Parameters(
      paramLabel = "PATH",
      description = "Files, folders and archives. Standard input if none, or for '-'.")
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
    if (settings.has(Settings.KEEP) && !settings.has(Settings.FORMAT)) {
      warn("--keep has no effect with --format tree");
    }
    CuteForce parser = CuteForce.load(settings, this);
    Results results = new Results(parser, terminal, stats, incremental || lattices);
    int status = parse(parser, results);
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
        (lattices || stats || incremental) && !settings.format().has(Format.Trait.PARSES),
        "--format conll2000 runs no parser, and takes none of their output options");
    refuseIf(
        incremental && settings.get(Settings.NBEST) > 1,
        "--nbest needs a beam, and does not go with --incremental");
    refuseIf(
        lattices && !settings.has(Settings.STRATEGY), "--lattice needs --strategy, such as tuned");
  }

  private int parse(CuteForce parser, Results results) {
    Sources sources = new Sources(terminal, parser, results::flush);
    if (lattices) {
      Sheet blank = Sheet.of(Tokenizer.sentence(""));
      return sources.readAll(
          files,
          (file, text) -> {
            results.begin(file);
            Lattice.read(
                text,
                Input.name(file),
                lattice -> results.add(blank.with(OverlayLayers.LATTICE, lattice)));
          });
    } else if (incremental) {
      LiveView view = new LiveView(parser, terminal, results::add);
      InputKind input = parser.settings().get(Settings.INPUT);
      boolean lines = parser.settings().get(Settings.LINES);
      Documents watched =
          new Documents() {
            @Override
            public void add(Sheet sheet) {
              view.add(sheet);
            }

            @Override
            public void begin(String name) {
              results.begin(name);
            }
          };
      return sources.readAll(
          files,
          (file, text) ->
              sources.read(
                  file,
                  lines && input.of(file) == InputKind.TEXT ? view.watchLines(text) : text,
                  watched));
    }
    return sources.read(files, results);
  }

  private boolean inColour() {
    String noColor = System.getenv("NO_COLOR");
    boolean suitable = Terminal.isInteractive("out") && (noColor == null || noColor.isEmpty());
    return color == When.ALWAYS || (color == When.AUTO && suitable);
  }
}
