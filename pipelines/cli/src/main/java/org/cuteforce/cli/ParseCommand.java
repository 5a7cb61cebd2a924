package org.cuteforce.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.format.Format;
import org.cuteforce.overlay.Lattice;
import org.cuteforce.overlay.OverlayFormat;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.OverlayOptions;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.parse.Parser;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.SentenceReader;
import org.cuteforce.text.TextDecoder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cuteforce parse}. */
@Command(name = "parse", description = "Parses plain text.", sortOptions = false)
final class ParseCommand implements Callable<Integer> {
  enum When {
    AUTO,
    ALWAYS,
    NEVER
  }

  private interface Reading {
    void read(String name, Reader text) throws IOException;
  }

  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "Text files. Standard input if none, or for '-'.")
  private List<String> files = new ArrayList<>();

  @Option(names = "--lines", description = "Take each line as one sentence.")
  private boolean lines;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "tree (the default), penn, json, udf, udx, conllu, mrs, mrs-json, eds, svg, html or"
              + " conll2000.")
  private String format = "tree";

  @Mixin private ParserMixin parser = new ParserMixin();

  @Mixin private OverlayMixin overlay = new OverlayMixin();

  @Option(names = "--explain", description = "Name the overlay parser's test behind each score.")
  private boolean explain;

  @Option(
      names = "--all",
      description = "List the overlay parser's parses, the best first, without pruning.")
  private boolean all;

  @Option(names = "--lattice", description = "Read lattices of scored words. Needs --strategy.")
  private boolean lattices;

  @Option(names = "--stats", description = "End standard error with the overlay parser's totals.")
  private boolean stats;

  @Option(
      names = "--nbest",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "Write up to N analyses for each sentence, the best first.")
  private int best = 1;

  @Option(
      names = "--trace",
      description = "Tell each transition, veto and backtrack on standard error.")
  private boolean trace;

  @Option(
      names = "--incremental",
      description = "Parse word by word, and show the analysis so far on standard error.")
  private boolean incremental;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "Threads that parse; one for each core by default.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.Encoding.class,
      description = "The input's encoding. UTF-8, UTF-16 and Windows-1252 are detected.")
  private @Nullable Charset encoding;

  @Option(
      names = "--color",
      paramLabel = "auto|always|never",
      description = "Colour the tree. By default on a terminal, unless NO_COLOR is set.")
  private When color = When.AUTO;

  @Spec private CommandSpec command = CommandSpec.create();

  ParseCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    boolean overlaid = overlay.isChosen();
    Terminal results = Formats.results(format, terminal);
    int status;
    if (format.equals(Formats.CHUNKS)) {
      if (lattices || stats || explain || all || trace || incremental || best > 1) {
        throw parser.misuse(
            "--format " + format + " runs no parser, and takes none of their output options");
      }
      status = parseAll(workers(Formats.chunks(parser.pipeline()), results));
    } else {
      status = overlaid ? overlay(results) : parseAll(hpsgSink(results));
    }
    Formats.end(results);
    return status;
  }

  private SentenceSink hpsgSink(Terminal results) throws IOException {
    Format chosen = Formats.ofHpsg(format, command.commandLine());
    if (chosen.needsMrs() && !parser.unifies()) {
      throw parser.misuse("--format " + format + " needs --grammar DIR and unification");
    } else if (best > 1 && (parser.options().beam() == 1 || incremental)) {
      throw parser.misuse("--nbest needs a beam, and does not go with --incremental");
    }
    ParserOptions options = parser.options();
    Model model = parser.loadModel();
    if (incremental && !model.isIncremental()) {
      terminal.warn("this model reads whole sentences, so --incremental uses the fast one");
      model = Model.embedded();
    }
    CuteForce pipeline = CuteForce.of(model, options);
    HpsgPrinter printer =
        new HpsgPrinter(pipeline, chosen, inColour(), best, trace ? terminal.err() : null);
    // What is told on standard error must come in order, and beside its result.
    return incremental
        ? new LiveView(pipeline, printer, terminal, results)
        : trace ? new OneByOne(printer, results) : workers(printer, results);
  }

  private int overlay(Terminal results) throws IOException {
    OverlayFormat chosen = Formats.ofOverlay(format, command.commandLine());
    if (lattices && overlay.strategy() == null) {
      throw parser.misuse("--lattice needs --strategy, such as tuned");
    }
    OverlayOptions options = all ? overlay.options().withPruning(false) : overlay.options();
    OverlayGrammar grammar = overlay.grammar();
    boolean aside = explain && chosen == OverlayFormat.PENN;
    OverlayPrinter printer =
        new OverlayPrinter(
            OverlayParser.of(parser.pipeline(), grammar, options),
            explain && chosen == OverlayFormat.TREE ? OverlayFormat.EXPLAINED : chosen,
            aside,
            all && best == 1 ? OverlayPrinter.ALL : best,
            terminal);
    int status =
        lattices
            ? readAll(() -> {}, (name, text) -> printLattices(name, text, printer, results))
            : parseAll(aside || all ? new OneByOne(printer, results) : workers(printer, results));
    if (stats) {
      terminal.err().append(printer.stats()).flush();
    }
    return status;
  }

  private static void printLattices(
      String name, Reader text, OverlayPrinter printer, Terminal results) throws IOException {
    Lattice.read(
        text,
        name,
        lattice -> {
          StringBuilder out = new StringBuilder();
          printer.parse(lattice, out);
          results.write(out.toString().getBytes(StandardCharsets.UTF_8));
        });
  }

  private SentenceSink workers(Printer printer, Terminal results) {
    return new OrderedWorkers(threads, printer, results);
  }

  private int parseAll(SentenceSink sink) {
    try (sink) {
      return readAll(sink::drain, (name, text) -> parse(name, text, sink));
    }
  }

  /** Reads each input. One that is bad is reported, after the results before it are flushed. */
  private int readAll(Runnable flush, Reading reading) {
    int status = 0;
    for (String file : files.isEmpty() ? List.of(Input.STANDARD) : files) {
      try (InputStream in = Input.open(file, terminal, flush)) {
        String name = Input.name(file);
        reading.read(name, TextDecoder.open(in, name, encoding, terminal::warn));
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

  private void parse(String name, Reader text, SentenceSink sink) throws IOException {
    Consumer<String> warnings = message -> terminal.warn(name + ": " + message);
    SentenceReader sentences =
        lines
            ? SentenceReader.ofLines(sink.watchLines(text), warnings)
            : SentenceReader.ofText(text, warnings);
    long number = 0;
    for (Sentence sentence = sentences.read(); sentence != null; sentence = sentences.read()) {
      number++;
      if (sentence.tokens().size() > Parser.MAX_ITEMS) {
        warnings.accept(
            "sentence "
                + number
                + " is longer than "
                + Parser.MAX_ITEMS
                + " tokens, so it is cut into fragments");
      }
      sink.add(sentence);
    }
  }
}
