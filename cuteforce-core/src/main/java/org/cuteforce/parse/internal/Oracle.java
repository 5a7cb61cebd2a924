package org.cuteforce.parse.internal;

/** Ranks the transitions in a state. An oracle may keep scratch memory, and serves one worker. */
public interface Oracle {
  /** Sets the score of each candidate. Higher is better, and scores add up along a parse. */
  void score(Configuration configuration, Candidates candidates);

  /**
   * Returns whether its scores are the log-probabilities of single decisions. They then only fall
   * along a parse, and know nothing of dead ends.
   */
  default boolean isLocal() {
    return false;
  }

  /**
   * Lists and scores the transitions that a constraint permits, and may leave out those that are
   * over so many points behind the best.
   */
  default void rankWithin(
      Configuration configuration, Constraint constraint, Candidates candidates, int reach) {
    constraint.permit(configuration, candidates);
    if (candidates.size() > 0) {
      score(configuration, candidates);
    }
  }
}
