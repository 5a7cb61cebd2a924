package org.cuteforce.parse.internal;

/**
 * A transition that was taken, with the runners-up.
 *
 * @param state where it was taken
 * @param taken the best transition
 * @param score its score
 * @param second the next best, or {@link #NONE}
 * @param secondScore its score
 * @param third the one after that, or {@link #NONE}
 * @param thirdScore its score
 */
public record Decision(
    Configuration state,
    int taken,
    int score,
    int second,
    int secondScore,
    int third,
    int thirdScore) {
  /** Stands for a runner-up that does not exist. */
  public static final int NONE = -1;

  /** The most runners-up. */
  public static final int ALTERNATIVES = 2;

  /** Takes the three best of some scored candidates. */
  static Decision of(Configuration state, Candidates candidates) {
    int best = candidates.best();
    int second = candidates.bestExcept(best, -1);
    int third = candidates.bestExcept(best, second);
    return new Decision(
        state,
        candidates.transition(best),
        candidates.score(best),
        second < 0 ? NONE : candidates.transition(second),
        second < 0 ? 0 : candidates.score(second),
        third < 0 ? NONE : candidates.transition(third),
        third < 0 ? 0 : candidates.score(third));
  }

  /** Returns runner-up 0 or 1. */
  public int alternative(int rank) {
    return rank == 0 ? second : third;
  }

  /** Returns by how much runner-up 0 or 1 lost. */
  public int gap(int rank) {
    return score - (rank == 0 ? secondScore : thirdScore);
  }
}
