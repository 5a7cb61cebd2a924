package org.cuteforce.parse.internal;

/**
 * A transition that was taken, with its runner-up.
 *
 * @param state where it was taken
 * @param taken the best transition
 * @param score its score
 * @param second the next best, or {@link #NONE}
 * @param gap by how much that one lost
 * @param thirdGap by how much the one after it lost
 */
public record Decision(
    Configuration state, int taken, int score, int second, int gap, int thirdGap) {
  /** Stands for a runner-up that does not exist. */
  public static final int NONE = -1;

  /** How many of the best transitions a decision looks at. */
  static final int RANKS = 3;

  /** The gap to a transition that does not exist. */
  static final int ENDLESS = Integer.MAX_VALUE;

  /** Takes the best of some scored candidates. */
  static Decision of(Configuration state, Candidates candidates) {
    int best = candidates.best();
    int second = candidates.bestExcept(best, -1);
    int third = candidates.bestExcept(best, second);
    int score = candidates.score(best);
    return new Decision(
        state,
        candidates.transition(best),
        score,
        second < 0 ? NONE : candidates.transition(second),
        second < 0 ? ENDLESS : score - candidates.score(second),
        third < 0 ? ENDLESS : score - candidates.score(third));
  }

  /** Returns whether there was a choice, which makes this a candidate for backtracking. */
  public boolean isRevisable() {
    return second != NONE;
  }

  /** Returns the state after the runner-up. */
  public Configuration revise(Grammar grammar) {
    return state.apply(second, score - gap, grammar);
  }
}
