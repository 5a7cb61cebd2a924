package org.cuteforce.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import org.cuteforce.text.Tokenizer;

/** How speed changes with the number of threads, and with the length of a sentence. */
final class Scaling {
  private static final int ROUNDS = 3;
  private static final int THREAD_ROUNDS = 7;
  private static final int[] LENGTHS = {10, 30, 100, 300, 1000};

  private Scaling() {}

  static void reportThreads(List<Contender> contenders, List<String> sentences) {
    Table.start("Threads", "Parser", "Threads", "Sentences a second", "Over one thread");
    int cores = Math.max(2, Runtime.getRuntime().availableProcessors());
    for (Contender contender : contenders) {
      Timing.of(contender, sentences, 3);
      for (int threads = 2; threads <= cores; threads *= 2) {
        double[] rates = new double[THREAD_ROUNDS];
        double[] ratios = new double[THREAD_ROUNDS];
        for (int round = 0; round < THREAD_ROUNDS; round++) {
          double single = rate(contender, sentences, 1);
          rates[round] = rate(contender, sentences, threads);
          ratios[round] = rates[round] / single;
        }
        Table.row(
            contender.name(),
            "" + threads,
            Table.number(Timing.median(rates), 0),
            Table.spread(ratios));
      }
    }
  }

  private static double rate(Contender contender, List<String> sentences, int threads) {
    List<CompletableFuture<Timing>> runs = new ArrayList<>();
    for (int i = 0; i < threads; i++) {
      // Each thread starts elsewhere, so that none warms the cache for another.
      List<String> rotated = new ArrayList<>(sentences);
      Collections.rotate(rotated, i * sentences.size() / threads);
      runs.add(
          CompletableFuture.supplyAsync(
              () -> Timing.of(contender, rotated, 2), task -> new Thread(task).start()));
    }
    return runs.stream().mapToDouble(run -> run.join().sentencesPerSecond()).sum();
  }

  /** Cuts the same running words into sentences of each length. */
  static void reportLengths(List<Contender> contenders, List<String> sentences) {
    List<String> words = List.of(String.join(" ", sentences).split(" +", -1));
    Table.start("Sentence length", "Parser", "Words", "µs for a token", "Over the shortest");
    for (Contender contender : contenders) {
      Timing.of(contender, sentences, 3);
      double shortest = 0;
      for (int length : LENGTHS) {
        List<String> texts = new ArrayList<>();
        for (int start = 0; start + length <= words.size(); start += length) {
          texts.add(String.join(" ", words.subList(start, start + length)));
        }
        if (!texts.isEmpty()) {
          double micros = microsForAToken(contender, texts);
          shortest = shortest == 0 ? micros : shortest;
          Table.row(
              contender.name(),
              Table.number(length, 0),
              Table.number(micros, 1),
              Table.ratio(micros / shortest));
        }
      }
    }
  }

  private static double microsForAToken(Contender contender, List<String> texts) {
    double tokens =
        texts.stream().mapToInt(text -> Tokenizer.tokenize(text).size()).average().orElseThrow();
    double[] rates =
        DoubleStream.generate(() -> Timing.of(contender, texts, 0.5).sentencesPerSecond())
            .limit(ROUNDS)
            .toArray();
    return 1e6 / Timing.median(rates) / tokens;
  }
}
