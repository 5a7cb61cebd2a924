package org.cuteforce.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One timed run over some sentences, on the calling thread.
 *
 * @param sentencesPerSecond by the wall clock
 * @param bytesPerSentence allocated
 */
record Timing(double sentencesPerSecond, double bytesPerSentence) {
  /** About as many sentences as the command gives a thread at a time. */
  private static final int GROUP = 500;

  /**
   * Goes round the sentences until so many seconds have gone by. Every group is a sample of all of
   * them, so a slow parser need not finish a pass.
   */
  static Timing of(Contender contender, List<String> sentences, double seconds) {
    com.sun.management.ThreadMXBean thread =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = thread.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    long count = 0;
    long nodes = 0;
    int groups = (sentences.size() + GROUP - 1) / GROUP;
    for (int next = 0; next == 0 || secondsSince(start) < seconds; next++) {
      List<String> group =
          IntStream.iterate(next % groups, i -> i < sentences.size(), i -> i + groups)
              .mapToObj(sentences::get)
              .toList();
      nodes += contender.parser().applyAsInt(group);
      count += group.size();
    }
    double elapsed = secondsSince(start);
    if (nodes == 0) {
      throw new IllegalStateException(contender.name() + " built no tree");
    }
    return new Timing(
        count / elapsed, (double) (thread.getCurrentThreadAllocatedBytes() - bytes) / count);
  }

  static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }

  static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }
}
