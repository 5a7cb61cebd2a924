package org.cuteforce.overlay.internal.atn;

import org.jspecify.annotations.Nullable;

/**
 * A preference test, as it applies to one arc.
 *
 * @param score -1 or +1
 */
public record Preference(Block block, String name, int score, Condition condition) {
  /** Returns the paper's CRS, given the test that decided it. */
  public static int scoreOf(@Nullable Preference decisive) {
    return decisive == null ? 0 : decisive.score;
  }
}
