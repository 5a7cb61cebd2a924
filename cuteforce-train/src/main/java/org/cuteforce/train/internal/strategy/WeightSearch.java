package org.cuteforce.train.internal.strategy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.cuteforce.overlay.internal.chart.Criterion;
import org.cuteforce.overlay.internal.chart.Heuristic;
import org.cuteforce.overlay.internal.chart.Insertion;
import org.cuteforce.overlay.internal.chart.Search;
import org.cuteforce.overlay.internal.chart.StrategyFile;

/**
 * Climbs from some strategies to one that needs fewer tasks, by changing one setting at a time. A
 * strategy counts only if it keeps the F1 that is asked for.
 */
public final class WeightSearch {
  private final Sample sample;
  private final Search search;
  private final Accuracy goal;
  private final Consumer<String> progress;
  private final Set<String> tried = new HashSet<>();
  private Heuristic best;
  private Sample.Outcome outcome;

  /** Starts from a search's strategy, with its outcome. */
  public WeightSearch(
      Sample sample,
      Search search,
      Sample.Outcome outcome,
      Accuracy goal,
      Consumer<String> progress) {
    this.sample = sample;
    this.search = search;
    this.outcome = outcome;
    this.goal = goal;
    this.progress = progress;
    best = search.heuristic();
  }

  public Heuristic best() {
    return best;
  }

  public Sample.Outcome outcome() {
    return outcome;
  }

  /** Changes each setting in turn, and returns whether any change helped. */
  public boolean round() {
    boolean improved = false;
    for (Criterion criterion : Criterion.values()) {
      int weight = best.weights().getOrDefault(criterion, 0);
      for (int other : List.of(weight - 1, weight + 1, weight - 3, weight + 3)) {
        improved |= offer(best.with(criterion, Math.max(0, Math.min(Heuristic.MAX_WEIGHT, other))));
      }
    }
    List<Heuristic> others = new ArrayList<>();
    for (double threshold : List.of(0.0, 0.25, 0.5, 0.75)) {
      others.add(new Heuristic(best.insertion(), best.weights(), threshold, best.arcs()));
    }
    for (Insertion insertion : List.of(Insertion.SORT_ALL, Insertion.SORT_NEW_TO_FRONT)) {
      others.add(new Heuristic(insertion, best.weights(), best.threshold(), best.arcs()));
    }
    for (Heuristic other : others) {
      improved |= offer(other);
    }
    return improved;
  }

  /** Tries a strategy, and returns whether it is the best so far. */
  public boolean offer(Heuristic candidate) {
    String settings = StrategyFile.settings(candidate);
    if (!tried.add(settings)) {
      return false;
    }
    // Until the F1 is reached, a higher F1 is what counts, whatever it costs.
    boolean reached = outcome.accuracy().shortfall(goal) == 0;
    Sample.Outcome next =
        sample.run(search.with(candidate), reached ? outcome.tasks() : Long.MAX_VALUE);
    boolean better =
        reached
            ? next.tasks() < outcome.tasks() && next.accuracy().shortfall(goal) == 0
            : next.accuracy().shortfall(goal) < outcome.accuracy().shortfall(goal);
    if (better) {
      best = candidate;
      outcome = next;
      String changed = String.join(", ", settings.lines().skip(1).toList());
      progress.accept(next.tasks() + " tasks, F1 " + next.accuracy() + ": " + changed);
    }
    return better;
  }
}
