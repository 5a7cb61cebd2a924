package org.cuteforce.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Measures {@code cuteforce batch} to XMI as a user runs it, in a heap of 1 GB: what a second
 * thread gains, and how the live heap depends on the number of documents. Not thread-safe.
 */
public final class BatchBenchmark {
  private static final String USAGE =
      "usage: BatchBenchmark LAUNCHER PROFILE|FILE [--sentences N] [--documents N]";
  private static final int SENTENCES_IN_A_DOCUMENT = 40;
  private static final int SHORT_SENTENCE = 40;
  private static final int FEW_DOCUMENTS = 1_000;
  private static final double SPEED_FLOOR = 1.6;
  private static final double MEMORY_CEILING = 1.1;
  private static final Pattern FULL_COLLECTION = Pattern.compile("Pause Full.*->(\\d+)M");

  private final String launcher;
  private final Path work;
  private final Path log;

  /** The seconds of a whole run, and those of the second half of its documents. */
  private record Times(double whole, double secondHalf) {}

  private BatchBenchmark(String launcher, Path work) {
    this.launcher = launcher;
    this.work = work;
    log = work.resolve("log");
  }

  /**
   * Takes the launcher and a profile or a file of sentences, then options: how many sentences to
   * time, and the larger number of documents for the heap.
   */
  public static void main(String[] args) throws Exception {
    int timed = 40_000;
    int documents = 100_000;
    if (args.length < 2) {
      throw new IllegalArgumentException(USAGE);
    }
    Deque<String> words = new ArrayDeque<>(List.of(args).subList(2, args.length));
    while (!words.isEmpty()) {
      switch (words.pop()) {
        case "--sentences" -> timed = Integer.parseInt(words.pop());
        case "--documents" -> documents = Integer.parseInt(words.pop());
        default -> throw new IllegalArgumentException(USAGE);
      }
    }
    List<String> sentences = Benchmarks.sentences(Path.of(args[1]));
    Path work = Files.createTempDirectory("cuteforce-batch");
    boolean held;
    try {
      BatchBenchmark benchmark = new BatchBenchmark(args[0], work);
      // The launcher may have to build itself first.
      benchmark.finish(
          new ProcessBuilder(args[0], "--version")
              .redirectErrorStream(true)
              .redirectOutput(benchmark.log.toFile())
              .start());
      held = benchmark.scaling(sentences, timed);
      held &= benchmark.memory(sentences, documents);
    } finally {
      delete(work);
    }
    System.exit(held ? 0 : 1);
  }

  private boolean scaling(List<String> sentences, int total) throws Exception {
    Path in = corpus("timed", sentences, total / SENTENCES_IN_A_DOCUMENT, SENTENCES_IN_A_DOCUMENT);
    Times one = time(in, 1);
    Times two = time(in, 2);
    Table.start(
        "A batch of " + Table.number(total, 0) + " sentences to XMI, in sentences a second",
        "Measured over",
        "One thread",
        "Two threads",
        "Ratio");
    row("the whole command, with start-up", total, one.whole(), two.whole());
    row("the second half of the documents", total / 2, one.secondHalf(), two.secondHalf());
    System.out.println("\nThe floor is " + Table.ratio(SPEED_FLOOR) + ".");
    return one.secondHalf() / two.secondHalf() >= SPEED_FLOOR;
  }

  private static void row(String name, int sentences, double one, double two) {
    Table.row(
        name,
        Table.number(sentences / one, 0),
        Table.number(sentences / two, 0),
        Table.ratio(one / two));
  }

  /** The dates of the outputs give the pace, without a watcher that would take a core's time. */
  private Times time(Path in, int threads) throws Exception {
    Path out = work.resolve("out");
    long start = System.nanoTime();
    finish(start(in, out, "", "--threads", Integer.toString(threads)));
    double whole = (System.nanoTime() - start) / 1e9;
    long[] dates;
    try (Stream<Path> files = Files.list(out)) {
      dates =
          files
              .filter(file -> file.toString().endsWith(".xmi"))
              .mapToLong(file -> file.toFile().lastModified())
              .sorted()
              .toArray();
    }
    delete(out);
    return new Times(whole, (dates[dates.length - 1] - dates[dates.length / 2 - 1]) / 1e3);
  }

  /**
   * Each document is one short sentence for the fastest parser, since only their number matters.
   */
  private boolean memory(List<String> sentences, int documents) throws Exception {
    List<String> brief = sentences.stream().filter(s -> s.length() <= SHORT_SENTENCE).toList();
    Table.start(
        "The live heap of a batch, with all documents in one folder",
        "Documents",
        "Most after a full collection, MB",
        "Collections sampled");
    long few = liveHeap(brief, FEW_DOCUMENTS, 200);
    long many = liveHeap(brief, documents, 4_000);
    return many <= MEMORY_CEILING * few;
  }

  private long liveHeap(List<String> sentences, int documents, int everyMillis) throws Exception {
    Path in = corpus("many", sentences, documents, 1);
    Path out = work.resolve("out");
    Path collections = work.resolve("gc-" + documents);
    Process batch = start(in, out, "-Xlog:gc:file=" + collections, "--backtrack", "none");
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    while (!batch.waitFor(everyMillis, TimeUnit.MILLISECONDS)) {
      if (Files.exists(out.resolve(".cuteforce/stamps"))) {
        new ProcessBuilder(jcmd, Long.toString(batch.pid()), "GC.run")
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor();
      }
    }
    finish(batch);
    List<Long> sizes =
        FULL_COLLECTION
            .matcher(Files.readString(collections))
            .results()
            .map(found -> Long.valueOf(found.group(1)))
            .toList();
    long most = sizes.stream().max(Long::compare).orElseThrow();
    Table.row(
        Table.number(documents, 0), Table.number((double) most, 0), Table.number(sizes.size(), 0));
    delete(in);
    delete(out);
    return most;
  }

  private Process start(Path in, Path out, String jvmOption, String... options) throws IOException {
    List<String> command = new ArrayList<>(List.of(launcher, "batch", in + "", out + ""));
    command.addAll(List.of(options));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_OPTS", "-Xmx1g " + jvmOption);
    return builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  private void finish(Process batch) throws IOException, InterruptedException {
    if (batch.waitFor() != 0) {
      throw new IOException("the batch failed: " + Files.readString(log));
    }
  }

  /** Deals the sentences, repeated as needed, out to documents. */
  private Path corpus(String name, List<String> sentences, int documents, int size)
      throws IOException {
    Path folder = Files.createDirectory(work.resolve(name));
    for (int document = 0; document < documents; document++) {
      StringBuilder text = new StringBuilder();
      for (int i = document * size; i < (document + 1) * size; i++) {
        text.append(sentences.get(i % sentences.size())).append("\n\n");
      }
      Files.writeString(folder.resolve(document + ".txt"), text);
    }
    return folder;
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
