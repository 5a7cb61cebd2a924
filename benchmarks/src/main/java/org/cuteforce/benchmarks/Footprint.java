package org.cuteforce.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.Callable;

/**
 * What loading a parser costs.
 *
 * @param loaded the parser or its model
 * @param seconds by the wall clock, in a JVM that is already running
 * @param heapBytes what stays on the heap
 * @param <T> what was loaded
 */
record Footprint<T>(T loaded, double seconds, long heapBytes) {
  private static final int STARTS = 9;

  static <T> Footprint<T> of(Callable<T> loader) throws Exception {
    long before = usedHeap();
    long start = System.nanoTime();
    T loaded = loader.call();
    double seconds = Timing.secondsSince(start);
    return new Footprint<>(loaded, seconds, usedHeap() - before);
  }

  private static long usedHeap() {
    System.gc();
    // The present use would count the thread's allocation buffer, which may have tens of MB.
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .map(MemoryPoolMXBean::getCollectionUsage)
        .filter(Objects::nonNull)
        .mapToLong(MemoryUsage::getUsed)
        .sum();
  }

  void report(String name) {
    Table.row(name, Table.number(seconds, 2), Table.number(heapBytes / 1e6, 0));
  }

  /** Returns the median time from starting the command to its first byte of output. */
  static double commandSeconds(String launcher, String format, String sentence)
      throws IOException, InterruptedException {
    double[] seconds = new double[STARTS];
    for (int i = 0; i < STARTS; i++) {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(launcher, "parse", "--format", format)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      try (OutputStream in = process.getOutputStream()) {
        in.write(sentence.getBytes(StandardCharsets.UTF_8));
      }
      try (InputStream out = process.getInputStream()) {
        boolean answered = out.read() >= 0;
        seconds[i] = Timing.secondsSince(start);
        out.transferTo(OutputStream.nullOutputStream());
        if (process.waitFor() != 0 || !answered) {
          throw new IOException(launcher + " failed");
        }
      }
    }
    return Timing.median(seconds);
  }
}
