package org.cuteforce.overlay.internal.chart;

import org.cuteforce.overlay.internal.atn.Atn;

/**
 * A strategy for one grammar. Immutable.
 *
 * @param preferences whether the preference tests score what is combined
 * @param taskLimit how many tasks may be run for a sentence
 */
public record Search(
    Atn atn, Heuristic heuristic, ArcWeights.Table weights, boolean preferences, long taskLimit) {
  public static final long DEFAULT_TASK_LIMIT = 50_000;

  /** Looks up the strategy's arc weights. */
  public Search(Atn atn, Heuristic heuristic, boolean preferences, long taskLimit) {
    this(atn, heuristic, heuristic.arcs().bind(atn), preferences, taskLimit);
  }

  /** Returns the same search with another strategy. */
  public Search with(Heuristic other) {
    return other.arcs().equals(heuristic.arcs())
        ? new Search(atn, other, weights, preferences, taskLimit)
        : new Search(atn, other, preferences, taskLimit);
  }
}
