package org.cuteforce.parse.internal;

import java.util.List;

/** Guesses where a failed parse first went wrong. It serves one worker. */
public interface Backtracker {
  /**
   * Returns the index of the decision whose runner-up is to be taken instead.
   *
   * @param decisions those since the last backtrack, in order; at least one is revisable
   * @param failure the state that they led to
   */
  int choose(List<Decision> decisions, Configuration failure);
}
