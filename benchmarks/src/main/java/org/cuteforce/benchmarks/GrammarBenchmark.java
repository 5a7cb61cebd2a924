package org.cuteforce.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cuteforce.grammar.Grammar;
import org.cuteforce.grammar.Verdict;
import org.cuteforce.profile.Profile;

/** Times the grammar: compiling, loading, and rebuilding derivations. */
public final class GrammarBenchmark {
  private static final int ROUNDS = 3;

  /** Makes this program load a grammar through a cache, and print the seconds that it took. */
  private static final String LOAD = "--load";

  private GrammarBenchmark() {}

  /** Takes a grammar, and a profile to rebuild. */
  public static void main(String[] args) throws Exception {
    if (args.length == 3 && args[0].equals(LOAD)) {
      long start = System.nanoTime();
      Grammar.load(Path.of(args[1]), Path.of(args[2]), System.err::println);
      System.out.println(Timing.secondsSince(start));
      return;
    } else if (args.length != 2) {
      System.err.println("usage: benchmarks/grammar GRAMMAR PROFILE");
      System.exit(2);
    }
    Table.start("The grammar", "What", "Time");
    reportLoading(args[0]);
    Grammar grammar = Grammar.compile(Path.of(args[0]), System.err::println);
    reportRebuilding(grammar, Path.of(args[1]));
  }

  /** Both happen once in a process, so each is timed in a new JVM. */
  private static void reportLoading(String grammar) throws IOException, InterruptedException {
    double[] compiling = new double[ROUNDS];
    double[] loading = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      Path cache = Files.createTempDirectory("cuteforce");
      try {
        compiling[round] = loadApart(grammar, cache);
        loading[round] = loadApart(grammar, cache);
      } finally {
        try (Stream<Path> files = Files.walk(cache)) {
          for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(file);
          }
        }
      }
    }
    Table.row(
        "Compiling it and storing its image", Table.number(Timing.median(compiling), 2) + " s");
    Table.row("Loading its image", Table.number(Timing.median(loading), 2) + " s");
  }

  private static double loadApart(String grammar, Path cache)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx2g",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                GrammarBenchmark.class.getName(),
                LOAD,
                grammar,
                cache.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String seconds = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(grammar + ": cannot be loaded");
    }
    return Double.parseDouble(seconds);
  }

  /** The time includes reading the derivation and its token structures. */
  private static void reportRebuilding(Grammar grammar, Path profile) throws IOException {
    List<Profile.Item> items = new ArrayList<>();
    Profile.open(profile).forEachTree(items::add);
    double[] millis = new double[ROUNDS];
    int valid = 0;
    for (int round = -1; round < ROUNDS; round++) {
      long start = System.nanoTime();
      valid = 0;
      for (Profile.Item item : items) {
        Verdict verdict = grammar.check(Objects.requireNonNull(item.derivation()), item.text());
        valid += verdict instanceof Verdict.Valid ? 1 : 0;
      }
      // The first pass warms up, and the next one overwrites its time.
      millis[Math.max(0, round)] = 1000 * Timing.secondsSince(start) / items.size();
    }
    Table.row(
        "Rebuilding a derivation with its MRS (" + valid + " of " + items.size() + " valid)",
        Table.number(Timing.median(millis), 2) + " ms");
  }
}
