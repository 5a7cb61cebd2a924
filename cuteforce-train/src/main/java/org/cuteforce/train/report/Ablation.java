package org.cuteforce.train.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cuteforce.CuteForce;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.OverlayOptions;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.train.corpus.PennTree;
import org.cuteforce.train.score.BracketScore;

/** Repeats Tables 2 to 4 of Newman's <i>Symbolic Preference Using Simple Scoring</i>. */
public final class Ablation {
  private static final int TIMED_ROUNDS = 3;

  private Ablation() {}

  /** Parses with preferences and pruning on and off, and returns a table in Markdown. */
  public static String of(
      CuteForce stages, OverlayGrammar grammar, OverlayOptions options, List<PennTree> gold) {
    OverlayParser[] parsers = new OverlayParser[4];
    String[] rows = new String[parsers.length];
    for (int i = 0; i < parsers.length; i++) {
      OverlayOptions setting = options.withPreferences(i < 2).withPruning(i % 2 == 0);
      parsers[i] = stages.overlay(grammar, setting);
      rows[i] =
          "| "
              + (i < 2 ? "on" : "off")
              + " | "
              + (i % 2 == 0 ? "on" : "off")
              + " | "
              + figures(parsers[i], gold);
    }
    double[][] times = new double[parsers.length][TIMED_ROUNDS];
    for (int round = 0; round < TIMED_ROUNDS; round++) {
      for (int i = 0; i < parsers.length; i++) {
        long start = System.nanoTime();
        parse(parsers[i], gold);
        times[i][round] = (System.nanoTime() - start) / 1e6 / gold.size();
      }
    }
    StringBuilder table = new StringBuilder(gold.size() + " sentences.\n\n");
    table.append("| Preferences | Pruning | Full parses, % | Best parses, mean | Median | F1");
    table.append(" | Crossing | Milliseconds a sentence |\n|---|---|---|---|---|---|---|---|\n");
    for (int i = 0; i < parsers.length; i++) {
      Arrays.sort(times[i]);
      table.append(rows[i]);
      table.append(String.format(Locale.ROOT, " | %.2f |\n", times[i][TIMED_ROUNDS / 2]));
    }
    return table
        .append(
            "\nPublished: 89.2% full parses with pruning and 86.1% without; a mean of 5.04 best")
        .append(" parses (median 2)\nwith preferences, and 137.1 (11) without.\n")
        .toString();
  }

  private static List<OverlayTree> parse(OverlayParser parser, List<PennTree> gold) {
    return gold.stream().map(tree -> parser.parse(Tokenizer.sentence(tree.text()))).toList();
  }

  private static String figures(OverlayParser parser, List<PennTree> gold) {
    List<OverlayTree> trees = parse(parser, gold);
    BracketScore score = new BracketScore();
    for (int i = 0; i < trees.size(); i++) {
      score.add(gold.get(i), trees.get(i));
    }
    double[] ties =
        trees.stream().mapToDouble(OverlayTree::bestParses).filter(n -> n > 0).sorted().toArray();
    double mean = Arrays.stream(ties).average().orElse(0);
    return String.format(
        Locale.ROOT,
        "%.1f | %s | %.0f | %.2f | %.2f",
        score.coverage(),
        String.format(Locale.ROOT, mean < 1e6 ? "%.1f" : "%.1e", mean),
        ties.length == 0 ? 0 : ties[ties.length / 2],
        score.f1(),
        score.crossing());
  }
}
