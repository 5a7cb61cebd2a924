package org.cuteforce.benchmarks;

import java.util.List;

/** Warm speed and allocation on one thread. Contenders take turns, so that drift hits them all. */
final class Speed {
  private static final int ROUNDS = 3;
  private static final double WARM_SECONDS = 3;
  private static final double ROUND_SECONDS = 2;

  private Speed() {}

  /** Reports each contender beside the first. */
  static void report(List<Contender> contenders, List<String> sentences) {
    double[][] rates = new double[contenders.size()][ROUNDS];
    double[] bytes = new double[contenders.size()];
    contenders.forEach(contender -> Timing.of(contender, sentences, WARM_SECONDS));
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < contenders.size(); i++) {
        Timing timing = Timing.of(contenders.get(i), sentences, ROUND_SECONDS);
        rates[i][round] = timing.sentencesPerSecond();
        bytes[i] = timing.bytesPerSentence();
      }
    }
    String peer = contenders.get(0).name();
    Table.start(
        "Speed", "Parser", "Sentences a second", "Over " + peer, "KB allocated for a sentence");
    for (int i = 0; i < contenders.size(); i++) {
      double rate = Timing.median(rates[i]);
      Table.row(
          contenders.get(i).name(),
          Table.number(rate, 0),
          Table.ratio(rate / Timing.median(rates[0])),
          Table.number(bytes[i] / 1000, 0));
    }
  }
}
