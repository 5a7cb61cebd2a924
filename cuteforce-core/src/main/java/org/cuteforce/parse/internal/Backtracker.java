package org.cuteforce.parse.internal;

import java.util.List;

/** Guesses where a failed parse first went wrong. It serves one worker. */
public interface Backtracker {
  /**
   * Returns what to try next.
   *
   * @param decisions those that may be revised, in order; at least one has a runner-up
   * @param failure the state that they led to
   */
  Revision choose(List<Decision> decisions, Configuration failure);
}
