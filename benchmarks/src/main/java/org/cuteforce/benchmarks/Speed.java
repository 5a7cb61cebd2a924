package org.cuteforce.benchmarks;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Warm speed and allocation on one thread, beside a peer's.
 *
 * @param name the contender's
 * @param rate in sentences a second
 * @param ratio that over the peer's
 * @param spread the ratio with its range over the rounds
 * @param bytes allocated for a sentence
 */
record Speed(String name, double rate, double ratio, String spread, double bytes) {
  private static final int ROUNDS = 5;
  private static final double WARM_SECONDS = 3;
  private static final double ROUND_SECONDS = 1;

  /** A contender is warm once the JIT compiler works for less than this share of a round. */
  private static final double QUIET = 0.1;

  private static final int MAX_WARM_ROUNDS = 20;

  /** Measures each contender beside the first. They take turns, so that drift hits them all. */
  static List<Speed> of(List<Contender> contenders, List<String> sentences) {
    double[][] rates = new double[contenders.size()][ROUNDS];
    double[] bytes = new double[contenders.size()];
    contenders.forEach(contender -> warm(contender, sentences));
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < contenders.size(); i++) {
        Timing timing = Timing.of(contenders.get(i), sentences, ROUND_SECONDS);
        rates[i][round] = timing.sentencesPerSecond();
        bytes[i] = timing.bytesPerSentence();
      }
    }
    List<Speed> speeds = new ArrayList<>();
    for (int i = 0; i < contenders.size(); i++) {
      double rate = Timing.median(rates[i]);
      double[] own = rates[i];
      double[] ratios =
          IntStream.range(0, ROUNDS).mapToDouble(round -> own[round] / rates[0][round]).toArray();
      speeds.add(
          new Speed(
              contenders.get(i).name(),
              rate,
              Timing.median(ratios),
              Table.spread(ratios),
              bytes[i]));
    }
    return speeds;
  }

  private static void warm(Contender contender, List<String> sentences) {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    double busy = 1;
    for (int round = 0; round < MAX_WARM_ROUNDS && busy > QUIET; round++) {
      long start = System.nanoTime();
      long before = compiler.getTotalCompilationTime();
      Timing.of(contender, sentences, WARM_SECONDS);
      busy = (compiler.getTotalCompilationTime() - before) / 1e3 / Timing.secondsSince(start);
    }
  }

  /** Prints a table, with more columns if they are named. */
  static void report(List<Speed> speeds, List<String> more, Function<Speed, List<String>> cells) {
    List<String> columns =
        List.of(
            "Parser",
            "Sentences a second",
            "Over " + speeds.get(0).name,
            "KB allocated for a sentence");
    Table.start("Speed", Stream.concat(columns.stream(), more.stream()).toArray(String[]::new));
    for (Speed speed : speeds) {
      Stream<String> own =
          Stream.of(
              speed.name,
              Table.number(speed.rate, 0),
              speed.spread,
              Table.number(speed.bytes / 1000, 0));
      Table.row(Stream.concat(own, cells.apply(speed).stream()).toArray(String[]::new));
    }
  }
}
