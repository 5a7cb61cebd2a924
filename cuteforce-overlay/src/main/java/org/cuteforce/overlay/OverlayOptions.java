package org.cuteforce.overlay;

import org.cuteforce.overlay.internal.parse.Control;

/** How the overlay parser searches. Immutable. */
public final class OverlayOptions {
  private static final long DEFAULT_WORK_LIMIT = 2_000_000;

  private final boolean preferences;
  private final boolean pruning;
  private final long workLimit;

  private OverlayOptions(boolean preferences, boolean pruning, long workLimit) {
    this.preferences = preferences;
    this.pruning = pruning;
    this.workLimit = workLimit;
  }

  /** Returns the options with preferences and pruning. */
  public static OverlayOptions defaults() {
    return new OverlayOptions(true, true, DEFAULT_WORK_LIMIT);
  }

  /** Turns the preference tests on or off. Without them, low attachment alone decides. */
  public OverlayOptions withPreferences(boolean on) {
    return new OverlayOptions(on, pruning, workLimit);
  }

  /** Turns pruning on or off. Without it, every parse that the networks allow is kept. */
  public OverlayOptions withPruning(boolean on) {
    return new OverlayOptions(preferences, on, workLimit);
  }

  /** Sets how many arcs and references may be tried for a sentence; at least one. */
  public OverlayOptions withWorkLimit(long steps) {
    if (steps < 1) {
      throw new IllegalArgumentException("the limit on work must be at least 1, not " + steps);
    }
    return new OverlayOptions(preferences, pruning, Math.min(steps, Long.MAX_VALUE / 2));
  }

  /** Returns the limit on work. */
  public long workLimit() {
    return workLimit;
  }

  Control.Settings settings() {
    return new Control.Settings(preferences, pruning, workLimit);
  }
}
