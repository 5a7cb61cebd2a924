package org.cuteforce.parse.internal;

/** Ranks the transitions in a state. An oracle may keep scratch memory, and serves one worker. */
public interface Oracle {
  /** Sets the score of each candidate. Higher is better, and scores add up along a parse. */
  void score(Configuration configuration, Candidates candidates);

  /**
   * Returns whether it has learned from single decisions alone, and so knows nothing of dead ends.
   */
  default boolean isLocal() {
    return false;
  }
}
