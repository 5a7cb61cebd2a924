package org.cuteforce.train.internal.strategy;

import java.util.Locale;

/**
 * Bracket F1 in per cent. Short sentences have few brackets, so a loss on them hardly shows in the
 * whole.
 *
 * @param all on all sentences
 * @param brief on those of up to {@link Sample#SHORT} words
 */
public record Accuracy(double all, double brief) {
  /** Returns the higher of each figure. */
  public Accuracy max(Accuracy other) {
    return new Accuracy(Math.max(all, other.all), Math.max(brief, other.brief));
  }

  /** Returns the points that are missing to a goal. A gain in one figure makes up for nothing. */
  public double shortfall(Accuracy goal) {
    return Math.max(0, goal.all - all) + Math.max(0, goal.brief - brief);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f (%.2f on short sentences)", all, brief);
  }
}
