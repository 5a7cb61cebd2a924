package org.cuteforce.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;

/**
 * One timed run over some sentences, on the calling thread.
 *
 * @param sentencesPerSecond by the wall clock
 * @param bytesPerSentence allocated
 */
record Timing(double sentencesPerSecond, double bytesPerSentence) {
  /** About as many sentences as the command gives a thread at a time. */
  private static final int GROUP = 500;

  /** Makes whole passes over the sentences until so many seconds have gone by. */
  static Timing of(Contender contender, List<String> sentences, double seconds) {
    com.sun.management.ThreadMXBean thread =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = thread.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    long count = 0;
    long nodes = 0;
    do {
      for (int i = 0; i < sentences.size(); i += GROUP) {
        nodes +=
            contender
                .parser()
                .applyAsInt(sentences.subList(i, Math.min(i + GROUP, sentences.size())));
      }
      count += sentences.size();
    } while (secondsSince(start) < seconds);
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
