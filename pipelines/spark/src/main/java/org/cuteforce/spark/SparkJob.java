package org.cuteforce.spark;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.cuteforce.engine.FrontEnd;
import org.cuteforce.engine.Setting;
import org.cuteforce.engine.Settings;
import org.cuteforce.engine.SettingsException;
import org.cuteforce.format.Format;
import org.cuteforce.options.SettingOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;

/**
 * The entry point for {@code spark-submit}. The status is 0 for success, 1 for a failed row or run,
 * and 2 for wrong usage. Not thread-safe.
 */
@Command(
    name = "cuteforce-spark",
    description = "Parses text, JSON Lines or Parquet on Spark, into Parquet or JSON Lines.",
    sortOptions = false)
public final class SparkJob {
  /** The option that messages about an encoding name. */
  static final String ENCODING = SettingOptions.name(Settings.ENCODING);

  private static final int FAILED = 1;
  private static final int MISUSED = 2;

  @Parameters(
      paramLabel = "IN... OUT",
      arity = "0..*",
      hideParamSyntax = true,
      description = "Files, folders or patterns to read, and a new folder to write.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "text|jsonl|parquet",
      description = "What the input is. By default its files' names tell.")
  private @Nullable Layout from;

  @Option(
      names = "--to",
      paramLabel = "parquet|jsonl",
      description = "What to write. Parquet by default, unless OUT ends in .jsonl.")
  private @Nullable Layout to;

  @Option(names = "--overwrite", description = "Replace the output of an earlier job.")
  private boolean overwrite;

  @Option(
      names = "--text-column",
      paramLabel = "NAME",
      description = "The column or field to parse; '${DEFAULT-VALUE}' by default.")
  private String textColumn = "text";

  @Option(
      names = "--result-column",
      paramLabel = "NAME",
      description = "The column or field to add; '${DEFAULT-VALUE}' by default.")
  private String resultColumn = "cuteforce";

  @Option(
      names = "--partitions",
      paramLabel = "N",
      description = "Tasks that parse. By default two for each core, or one for each 8 MB.")
  private @Nullable Integer partitions;

  private final SettingOptions options =
      new SettingOptions(
          Settings.defaults().with(Settings.FORMAT, "json"),
          setting ->
              setting.use() != Setting.Use.WATCHING
                  && !List.of(Settings.THREADS, Settings.TEXT_COLUMN, Settings.KEEP)
                      .contains(setting));

  @Option(names = "--debug", description = "Show stack traces.")
  private boolean debug;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  private boolean help;

  private SparkJob() {}

  /** Runs the job in the session that {@code spark-submit} configured. */
  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    int status = run(() -> SparkSession.builder().getOrCreate(), out, err, args);
    if (SparkSession.getDefaultSession().isDefined()) {
      SparkSession.getDefaultSession().get().stop();
    }
    // A cluster manager takes any exit of the driver's own for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Returns the status. Spark starts only once the options are known to be sound. */
  static int run(Supplier<SparkSession> spark, PrintWriter out, PrintWriter err, String... args) {
    SparkJob job = new SparkJob();
    CommandLine command =
        new CommandLine(job).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    job.options.addTo(command.getCommandSpec());
    try {
      ParseResult given = command.parseArgs(args);
      if (job.help) {
        command.usage(out);
        return 0;
      }
      job.check(err);
      Tally tally = job.parse(spark.get().newSession(), given);
      tally.summary().forEach(line -> say(line, err));
      return tally.hasFailures() ? FAILED : 0;
    } catch (ParameterException | UsageException | SettingsException problem) {
      say(String.valueOf(problem.getMessage()), err);
      err.println("Try --help after the jar's name.");
      return MISUSED;
    } catch (Exception problem) {
      // Spark throws checked exceptions that it does not declare.
      describe(problem).lines().forEach(line -> say(line, err));
      if (job.debug) {
        problem.printStackTrace(err);
      }
      return FAILED;
    }
  }

  private void check(PrintWriter err) {
    if (names.size() < 2) {
      throw new UsageException("name the input and the output: IN... OUT");
    } else if (to == Layout.TEXT) {
      throw new UsageException("--to is parquet or jsonl");
    } else if (partitions != null && partitions < 1) {
      throw new UsageException("--partitions must be at least 1");
    } else if (resultColumn.isEmpty() || resultColumn.equals(textColumn)) {
      throw new UsageException("--result-column needs a name of its own");
    }
    Settings settings = options.settings();
    Format format = settings.format();
    if (format.mediaType().equals("text/html")) {
      throw new UsageException(
          "--format " + format + " needs a page around its figures; choose svg");
    }
    settings.checked(frontEnd(message -> say("warning: " + message, err)));
  }

  /** Returns a front end that names a setting by its option. */
  static FrontEnd frontEnd(Consumer<String> warnings) {
    return new FrontEnd() {
      @Override
      public void warn(String message) {
        warnings.accept(message);
      }

      @Override
      public String name(Setting<?> setting) {
        return SettingOptions.name(setting);
      }
    };
  }

  private Tally parse(SparkSession spark, ParseResult given) throws IOException {
    // JSON and Parquet tell 'id' from 'ID'.
    spark.conf().set("spark.sql.caseSensitive", true);
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    List<String> inputs = names.subList(0, names.size() - 1);
    Output output = output(context.hadoopConfiguration());
    Corpus corpus = Corpus.list(inputs, from, output.folder(), context.hadoopConfiguration());
    for (String option : List.of("--text-column", "--result-column")) {
      if (corpus.layout() == Layout.TEXT && given.hasMatchedOption(option)) {
        throw new UsageException(option + " needs --from jsonl or --from parquet");
      }
    }
    output.check();

    Settings settings = options.settings();
    Broadcast<SharedParser> shared = SharedParser.broadcast(settings, context);
    Tally tally = new Tally();
    spark.sparkContext().register(tally);
    RowParser parser = new RowParser(() -> shared.value().printer(), settings, tally);
    int tasks = partitions == null ? corpus.partitions(context.defaultParallelism()) : partitions;
    Plan plan = new Plan(spark, corpus, parser, tasks);
    switch (corpus.layout()) {
      case TEXT -> TextFiles.parse(plan, output);
      case JSONL -> new JsonLines(parser, textColumn, resultColumn).parse(plan, output);
      case PARQUET -> new ParquetTable(parser, textColumn, resultColumn).parse(plan, output);
    }
    shared.unpersist();
    return tally;
  }

  private Output output(Configuration hadoop) throws IOException {
    String name = names.get(names.size() - 1);
    Layout byName = Layout.of(name) == Layout.JSONL ? Layout.JSONL : Layout.PARQUET;
    return new Output(Location.of(name, hadoop), to == null ? byName : to, overwrite);
  }

  /** Spark wraps a task's failure in messages that hold whole stack traces. */
  private static String describe(Throwable problem) {
    Throwable cause = problem;
    while (cause.getCause() != null
        && (cause instanceof UncheckedIOException
            || cause instanceof SparkException
            || String.valueOf(cause.getMessage()).contains("\n\tat "))) {
      cause = cause.getCause();
    }
    if (cause instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied";
    }
    String message = Objects.toString(cause.getMessage(), cause.toString());
    return cause instanceof IOException
        ? message
        : "the job failed: " + message.lines().findFirst().orElse("") + " (--debug shows where)";
  }

  /** A file's name or a line of JSON must not drive the terminal. */
  private static void say(String message, PrintWriter err) {
    err.println("cuteforce: " + message.replaceAll("\\p{Cc}", "?"));
  }
}
