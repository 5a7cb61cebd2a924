package org.cuteforce.overlay.internal.chart;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/**
 * A strategy: the paper's heuristic function, and the way to insert tasks. Immutable.
 *
 * @param weights the weighting factors, from 1 to {@link #MAX_WEIGHT}; others play no role
 * @param threshold the share of the input from which {@link Criterion#ITEMS_LEFT} counts
 */
public record Heuristic(
    Insertion insertion, Map<Criterion, Integer> weights, double threshold, ArcWeights arcs) {
  public static final int MAX_WEIGHT = 5;

  /** The priority of a task that no criterion has a value for. */
  static final double NEUTRAL = 0.5;

  /** Checks the ranges, and drops the weights of 0. */
  public Heuristic {
    Map<Criterion, Integer> used = new EnumMap<>(Criterion.class);
    used.putAll(weights);
    used.values().removeIf(weight -> weight == 0);
    if (used.values().stream().anyMatch(weight -> weight < 0 || weight > MAX_WEIGHT)) {
      throw new IllegalArgumentException("a weight is from 0 to " + MAX_WEIGHT + ": " + weights);
    } else if (!(threshold >= 0 && threshold <= 1)) {
      throw new IllegalArgumentException("the threshold is from 0 to 1, not " + threshold);
    }
    weights = Collections.unmodifiableMap(used);
  }

  /** Returns a copy with one weight changed. */
  public Heuristic with(Criterion criterion, int weight) {
    Map<Criterion, Integer> changed = new EnumMap<>(Criterion.class);
    changed.putAll(weights);
    changed.put(criterion, weight);
    return new Heuristic(insertion, changed, threshold, arcs);
  }
}
