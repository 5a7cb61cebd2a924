package org.cuteforce.cli;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.PatternSyntaxException;
import org.cuteforce.batch.Batch;
import org.cuteforce.batch.Fingerprint;
import org.cuteforce.batch.Product;
import org.cuteforce.batch.Products;
import org.cuteforce.engine.Setting;
import org.cuteforce.engine.Settings;
import org.cuteforce.engine.SettingsException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cuteforce batch}. */
@Command(
    name = "batch",
    description = "Parses a folder tree into another. Run it again to resume or to update.",
    sortOptions = false)
final class BatchCommand extends EngineCommand {

  @Parameters(index = "0", paramLabel = "IN", description = "A folder of text files.")
  private Path in = Path.of("");

  @Parameters(index = "1", paramLabel = "OUT", description = "The folder for the outputs.")
  private Path out = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "xmi (the default), bincas, or any format of 'cuteforce parse'.")
  private String format = "xmi";

  @Option(
      names = "--include",
      paramLabel = "GLOB",
      description = "Only files with such a name, as in '*.txt'. Repeatable.")
  private List<String> globs = new ArrayList<>();

  BatchCommand(Terminal terminal) {
    super(terminal, BatchCommand::offers);
  }

  private static boolean offers(Setting<?> setting) {
    return setting.use() != Setting.Use.WATCHING
        && setting != Settings.FORMAT
        && setting != Settings.EXPLAIN;
  }

  @Override
  public Integer call() throws IOException {
    try (BatchReport report = new BatchReport(terminal)) {
      Settings settings = options.settings().with(Settings.FORMAT, format);
      Predicate<Path> included = included();
      // Taken before the files are loaded: if one changes meanwhile, the next run makes amends.
      String fingerprint = Fingerprint.of(settings);
      Product product = Products.of(settings, this);
      if (!Files.isDirectory(in)) {
        throw new IOException(in + (Files.exists(in) ? ": not a folder" : ": no such folder"));
      }
      Batch batch = new Batch(in, out, included, product, fingerprint);
      return report.sumUp(batch.run(settings.get(Settings.THREADS), report));
    }
  }

  private Predicate<Path> included() {
    List<PathMatcher> matchers = new ArrayList<>();
    for (String glob : globs) {
      if (glob.contains("/")) {
        throw new SettingsException("--include matches the names of files, so it takes no '/'");
      }
      try {
        matchers.add(FileSystems.getDefault().getPathMatcher("glob:" + glob));
      } catch (PatternSyntaxException e) {
        throw new SettingsException("--include '" + glob + "': " + e.getDescription());
      }
    }
    return name -> matchers.isEmpty() || matchers.stream().anyMatch(glob -> glob.matches(name));
  }
}
