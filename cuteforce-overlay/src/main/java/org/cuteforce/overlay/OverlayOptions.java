package org.cuteforce.overlay;

import org.cuteforce.overlay.internal.atn.Atn;
import org.cuteforce.overlay.internal.chart.Search;
import org.cuteforce.overlay.internal.parse.Control;
import org.jspecify.annotations.Nullable;

/** How the overlay parser searches. Immutable. */
public final class OverlayOptions {
  private final boolean preferences;
  private final boolean pruning;

  /** Zero for the default of the search. */
  private final long workLimit;

  private final @Nullable Strategy strategy;

  private OverlayOptions(
      boolean preferences, boolean pruning, long workLimit, @Nullable Strategy strategy) {
    this.preferences = preferences;
    this.pruning = pruning;
    this.workLimit = workLimit;
    this.strategy = strategy;
  }

  /** Returns the options for the parse with the highest score, with preferences and pruning. */
  public static OverlayOptions defaults() {
    return new OverlayOptions(true, true, 0, null);
  }

  /** Turns the preference tests on or off. Without them, low attachment alone decides. */
  public OverlayOptions withPreferences(boolean on) {
    return new OverlayOptions(on, pruning, workLimit, strategy);
  }

  /** Turns pruning on or off. Without it, every parse that the networks allow is kept. */
  public OverlayOptions withPruning(boolean on) {
    return new OverlayOptions(preferences, on, workLimit, strategy);
  }

  /**
   * Sets how much work a sentence may take before it gets fragments. By default that is 2,000,000
   * arcs and references tried, or with a strategy 50,000 tasks.
   */
  public OverlayOptions withWorkLimit(int work) {
    if (work < 1) {
      throw new IllegalArgumentException("the limit on work must be at least 1, not " + work);
    }
    return new OverlayOptions(preferences, pruning, work, strategy);
  }

  /** Chooses the chart parser, which never prunes, and stops at the first parse that it finds. */
  public OverlayOptions withStrategy(Strategy strategy) {
    return new OverlayOptions(preferences, pruning, workLimit, strategy);
  }

  /** Returns the limit on work. */
  public int workLimit() {
    long standard =
        strategy == null ? Control.Settings.DEFAULT.workLimit() : Search.DEFAULT_TASK_LIMIT;
    return (int) (workLimit == 0 ? standard : workLimit);
  }

  Control.Settings settings() {
    return new Control.Settings(preferences, pruning, workLimit());
  }

  @Nullable Search search(Atn atn) {
    return strategy == null
        ? null
        : new Search(atn, strategy.heuristic(), preferences, workLimit());
  }
}
