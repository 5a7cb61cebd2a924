package org.cuteforce.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.cuteforce.CuteForce;
import org.cuteforce.format.Format;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.profile.Profile;
import org.cuteforce.profile.ProfileWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cuteforce process}. */
@Command(
    name = "process",
    description = "Parses the items of an [incr tsdb()] profile into a new profile.",
    sortOptions = false)
final class ProcessCommand implements Callable<Integer> {
  /** Enough for the other threads to go on while one has a slow item. */
  private static final int ITEMS_FOR_EACH_THREAD = 64;

  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "PROFILE", description = "A profile or a skeleton.")
  private Path source = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "OUT",
      description = "The new profile. By default NAME-parsed, in the current folder.")
  private @Nullable Path target;

  @Mixin private ParserMixin parser = new ParserMixin();

  @Option(
      names = "--nbest",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "Keep up to N results for each item, the best first.")
  private int best = 1;

  @Option(names = "--udx", description = "Mark heads and lexical types in the derivations.")
  private boolean udx;

  @Option(names = "--gzip", description = "Compress the tables.")
  private boolean gzip;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "Threads that parse; one for each core by default.")
  private int threads = Runtime.getRuntime().availableProcessors();

  private int spanning;
  private int withMrs;
  private int failed;

  ProcessCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    long start = System.nanoTime();
    ParserOptions options = parser.options();
    if (best > 1 && options.beam() == 1) {
      throw parser.misuse("--nbest needs a beam");
    }
    Profile profile = Profile.open(source);
    Path out = target == null ? Path.of(source.toRealPath().getFileName() + "-parsed") : target;
    CuteForce pipeline = parser.pipeline();
    try (ProfileWriter writer = ProfileWriter.create(profile, out, gzip)) {
      Map<String, Object> run = describeRun(options, profile);
      parseAll(profile, new ItemParser(pipeline, udx ? Format.UDX : Format.UDF, best), writer);
      run.put("end", ItemParser.now());
      writer.add("run", run);
      writer.commit();
    }
    terminal.say(
        String.format(
            Locale.ROOT,
            "wrote %s in %.1f s: %s, %,d with a spanning tree, %s",
            out,
            (System.nanoTime() - start) / 1e9,
            BatchReport.count(profile.size(), "item"),
            spanning,
            parser.unifies()
                ? String.format(Locale.ROOT, "%,d with an MRS", withMrs)
                : "no MRS (that needs --grammar DIR and unification)"));
    return failed == 0 ? 0 : Main.FAILED;
  }

  private static Map<String, Object> describeRun(ParserOptions options, Profile profile) {
    Map<String, Object> run = new HashMap<>();
    run.put("run-id", ItemParser.RUN_ID);
    run.put("run-comment", options);
    run.put("platform", "Java " + Runtime.version());
    run.put("application", new Main.Version().getVersion()[0]);
    run.put("grammar", "ERG");
    run.put("os", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    run.put("start", ItemParser.now());
    run.put("items", profile.size());
    run.put("status", "complete");
    return run;
  }

  private record Pending(Profile.Item item, CompletableFuture<ItemParser.Rows> rows) {}

  private void parseAll(Profile profile, ItemParser items, ProfileWriter writer)
      throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try (Bar bar = new Bar(terminal, "items", profile.size())) {
      Deque<Pending> pending = new ArrayDeque<>();
      Iterator<Profile.Item> waiting = profile.sentences().iterator();
      while (waiting.hasNext() || !pending.isEmpty()) {
        if (waiting.hasNext() && pending.size() < threads * ITEMS_FOR_EACH_THREAD) {
          Profile.Item item = waiting.next();
          pending.add(
              new Pending(item, CompletableFuture.supplyAsync(() -> items.parse(item), pool)));
        } else {
          write(pending.remove(), writer, bar);
          bar.step();
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private void write(Pending next, ProfileWriter writer, Bar bar) throws IOException {
    ItemParser.Rows rows;
    try {
      rows = next.rows().join();
    } catch (CompletionException e) {
      // As with other processors, the error is this item's result, and the run goes on.
      String id = next.item().id();
      String error = String.valueOf(e.getCause());
      IOException problem = new IOException(source + ": item " + id + ": " + error, e);
      bar.interrupt(() -> terminal.report(problem));
      writer.add(
          "parse", Map.of("parse-id", id, "run-id", ItemParser.RUN_ID, "i-id", id, "error", error));
      failed++;
      return;
    }
    writer.add("parse", rows.parse());
    for (Map<String, Object> result : rows.results()) {
      writer.add("result", result);
    }
    spanning += rows.spanning() ? 1 : 0;
    withMrs += rows.hasMrs() ? 1 : 0;
  }
}
