package org.cuteforce.train.tuning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cuteforce.CuteForce;
import org.cuteforce.overlay.internal.atn.Atn;
import org.cuteforce.overlay.internal.chart.ArcWeights;
import org.cuteforce.overlay.internal.chart.Criterion;
import org.cuteforce.overlay.internal.chart.Heuristic;
import org.cuteforce.overlay.internal.chart.Insertion;
import org.cuteforce.overlay.internal.chart.Search;
import org.cuteforce.overlay.internal.chart.StrategyFile;
import org.cuteforce.overlay.internal.input.ShallowParser;
import org.cuteforce.overlay.internal.notation.TextFiles;
import org.cuteforce.text.Sentence;
import org.cuteforce.train.corpus.PennTree;
import org.cuteforce.train.internal.strategy.Accuracy;
import org.cuteforce.train.internal.strategy.ArcEstimator;
import org.cuteforce.train.internal.strategy.Sample;
import org.cuteforce.train.internal.strategy.WeightSearch;

/**
 * Finds a strategy for the chart parser: it estimates the arc weights from parsed text, and
 * searches for the criteria's weights that need the fewest tasks. The same input gives the same
 * strategy. Not thread-safe.
 */
public final class StrategyTuner {
  private final ShallowParser shallow;
  private final Atn atn;
  private final ArcEstimator estimator;

  /** Prepares to tune for the built-in grammar, with some files of networks laid over it. */
  public StrategyTuner(CuteForce stages, List<Path> networks) throws IOException {
    shallow = new ShallowParser(stages.model().parts());
    atn = TextFiles.grammar(networks);
    estimator = new ArcEstimator(atn);
  }

  /** Parses a sentence of plain text, for the arc weights. */
  public void learnFrom(Sentence sentence) {
    estimator.add(shallow.read(sentence));
  }

  /**
   * Returns the text of a strategy file. The gold sentences count for the arc weights as well.
   *
   * @param leastF1 the F1 to keep, in per cent, if it is higher than depth-first's
   * @param leastShortF1 the same for the sentences of up to 12 words
   * @param rounds how often each setting may be changed
   * @param progress takes a line for each improvement
   * @throws IllegalArgumentException if no strategy was found that keeps the F1
   */
  public String tune(
      List<PennTree> gold,
      double leastF1,
      double leastShortF1,
      int rounds,
      Consumer<String> progress) {
    Sample sample = Sample.of(gold, shallow, atn);
    sample.items().forEach(item -> estimator.add(item.input()));
    ArcWeights arcs = estimator.weights();
    Heuristic plain = new Heuristic(Insertion.SORT_NEW_TO_FRONT, Map.of(), 0, arcs);
    Search search = new Search(atn, plain, true, Search.DEFAULT_TASK_LIMIT);
    Sample.Outcome baseline = sample.run(search, Long.MAX_VALUE);
    progress.accept(baseline.tasks() + " tasks, F1 " + baseline.accuracy() + ": depth-first");
    Accuracy wanted = new Accuracy(leastF1, leastShortF1).max(baseline.accuracy());
    WeightSearch climb = new WeightSearch(sample, search, baseline, wanted, progress);
    Heuristic guided = plain.with(Criterion.LOOKAHEAD, 5).with(Criterion.PREFERENCE, 1);
    climb.offer(guided);
    climb.offer(
        new Heuristic(Insertion.SORT_ALL, guided.with(Criterion.ITEMS_LEFT, 3).weights(), 0, arcs));
    for (int round = 0; round < rounds; round++) {
      if (!climb.round()) {
        break;
      }
    }
    Accuracy reached = climb.outcome().accuracy();
    if (reached.shortfall(wanted) > 0) {
      throw new IllegalArgumentException(
          "no strategy reached an F1 of " + wanted + "; the best had " + reached);
    }
    return StrategyFile.settings(climb.best()) + "\n" + StrategyFile.lines(arcs);
  }
}
