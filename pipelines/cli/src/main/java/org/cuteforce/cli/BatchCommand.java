package org.cuteforce.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.PatternSyntaxException;
import org.cuteforce.cli.internal.batch.Batch;
import org.cuteforce.cli.internal.batch.PrintedText;
import org.cuteforce.cli.internal.batch.Product;
import org.cuteforce.cli.internal.batch.SavedCas;
import org.cuteforce.format.Format;
import org.cuteforce.overlay.OverlayFormat;
import org.cuteforce.overlay.OverlayParser;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cuteforce batch}. */
@Command(
    name = "batch",
    description = "Parses a folder tree into another. Run it again to resume or to update.",
    sortOptions = false)
final class BatchCommand implements Callable<Integer> {
  private static final String XMI = "xmi";
  private static final String BINCAS = "bincas";
  static final List<String> CAS_FORMATS = List.of(XMI, BINCAS);

  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "IN", description = "A folder of text files.")
  private Path in = Path.of("");

  @Parameters(index = "1", paramLabel = "OUT", description = "The folder for the outputs.")
  private Path out = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "xmi (the default), bincas, or any format of 'cuteforce parse'.")
  private String format = XMI;

  @Option(
      names = "--include",
      paramLabel = "GLOB",
      description = "Only files with such a name, as in '*.txt'. Repeatable.")
  private List<String> globs = new ArrayList<>();

  @Option(names = "--lines", description = "Take each line as one sentence.")
  private boolean lines;

  @Mixin private ParserMixin parser = new ParserMixin();

  @Mixin private OverlayMixin overlay = new OverlayMixin();

  @Option(
      names = "--nbest",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "Write up to N analyses for each sentence, the best first.")
  private int best = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "Documents to parse at a time; one for each core by default.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.Encoding.class,
      description = "The inputs' encoding. UTF-8, UTF-16 and Windows-1252 are detected.")
  private @Nullable Charset encoding;

  @Spec private CommandSpec command = CommandSpec.create();

  BatchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    try (BatchReport report = new BatchReport(terminal)) {
      BatchSettings settings = new BatchSettings(command, parser, overlay);
      Predicate<Path> included = included();
      // Taken before the files are loaded: if one changes meanwhile, the next run makes amends.
      String fingerprint = settings.fingerprint();
      Product product = product(settings);
      if (!Files.isDirectory(in)) {
        throw new IOException(in + (Files.exists(in) ? ": not a folder" : ": no such folder"));
      }
      Batch batch = new Batch(in, out, included, encoding, product, fingerprint);
      return report.sumUp(batch.run(threads, report));
    }
  }

  private Predicate<Path> included() {
    List<PathMatcher> matchers = new ArrayList<>();
    for (String glob : globs) {
      if (glob.contains("/")) {
        throw parser.misuse("--include matches the names of files, so it takes no '/'");
      }
      try {
        matchers.add(FileSystems.getDefault().getPathMatcher("glob:" + glob));
      } catch (PatternSyntaxException e) {
        throw parser.misuse("--include '" + glob + "': " + e.getDescription());
      }
    }
    return name -> matchers.isEmpty() || matchers.stream().anyMatch(glob -> glob.matches(name));
  }

  private Product product(BatchSettings settings) throws IOException {
    boolean overlaid = overlay.isChosen();
    if (format.equals(XMI) || format.equals(BINCAS)) {
      return savedCas(settings, overlaid);
    } else if (format.equals(Formats.CHUNKS)) {
      return printed(Formats.chunks(parser.pipeline()), UnaryOperator.identity());
    }
    try {
      return overlaid ? overlayText() : hpsgText();
    } catch (ParameterException e) {
      String message = String.valueOf(e.getMessage());
      throw parser.misuse(message.replace("choose from ", "choose from xmi, bincas, "));
    }
  }

  private Product savedCas(BatchSettings settings, boolean overlaid) throws IOException {
    if (!overlaid) {
      checkSearch();
    } else if (best > 1) {
      throw parser.misuse("a CAS holds one overlay tree, so --nbest needs another --format");
    }
    return new SavedCas(
        format.equals(XMI) ? SavedCas.Kind.XMI : SavedCas.Kind.BINCAS,
        overlaid ? settings.overlayAnnotators() : settings.hpsgAnnotators(best),
        lines);
  }

  private Product hpsgText() throws IOException {
    Format chosen = Formats.ofHpsg(format, command.commandLine());
    if (chosen.needsMrs() && !parser.unifies()) {
      throw parser.misuse("--format " + format + " needs --grammar DIR and unification");
    }
    checkSearch();
    return printed(new HpsgPrinter(parser.pipeline(), chosen, false, best, null), chosen::document);
  }

  private void checkSearch() throws IOException {
    if (parser.options().beam() == 1 && best > 1) {
      throw parser.misuse("--nbest needs a beam");
    }
  }

  private Product overlayText() throws IOException {
    OverlayFormat chosen = Formats.ofOverlay(format, command.commandLine());
    OverlayParser trees = OverlayParser.of(parser.pipeline(), overlay.grammar(), overlay.options());
    return printed(new OverlayPrinter(trees, chosen, false, best, terminal), chosen::document);
  }

  private Product printed(Printer printer, UnaryOperator<OutputStream> document) {
    return new PrintedText(format, printer::parseAll, printer.groupSize(threads), document, lines);
  }
}
