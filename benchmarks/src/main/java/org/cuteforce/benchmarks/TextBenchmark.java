package org.cuteforce.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.SentenceSplitter;

/** Measures what splitting and tokenizing take of the default parse, in one thread's CPU time. */
public final class TextBenchmark {
  private static final int WARM_UP = 10;
  private static final int ROUNDS = 9;

  /** About as many sentences as the command gives a thread at a time. */
  private static final int GROUP = 500;

  private TextBenchmark() {}

  /** Takes a file of running text in UTF-8. */
  public static void main(String[] args) throws IOException {
    if (args.length != 1) {
      System.err.println("usage: benchmarks/text FILE");
      System.exit(2);
    }
    String text = Files.readString(Path.of(args[0]));
    CuteForce parser = CuteForce.load();
    ThreadMXBean thread = ManagementFactory.getThreadMXBean();
    double[] shares = new double[ROUNDS];
    double[] speeds = new double[ROUNDS];
    for (int round = -WARM_UP; round < ROUNDS; round++) {
      long start = thread.getCurrentThreadCpuTime();
      List<Sentence> sentences = SentenceSplitter.split(text);
      long split = thread.getCurrentThreadCpuTime();
      for (int i = 0; i < sentences.size(); i += GROUP) {
        parser.parseAll(sentences.subList(i, Math.min(i + GROUP, sentences.size())));
      }
      long end = thread.getCurrentThreadCpuTime();
      shares[Math.max(0, round)] = 100.0 * (split - start) / (end - start);
      speeds[Math.max(0, round)] = 1e9 * sentences.size() / (split - start);
    }
    Table.start("Splitting and tokenizing", "What", "Median");
    Table.row("Sentences a second", Table.number(Timing.median(speeds), 0));
    Table.row("Share of the default parse", Table.number(Timing.median(shares), 1) + "%");
  }
}
