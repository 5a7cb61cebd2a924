package org.cuteforce.parse.internal;

/** The few states from which a {@link BeamSearch} goes on. Not thread-safe. */
interface Frontier {
  /** Starts again from one state. */
  void reset(Configuration state);

  /** Returns the best state. */
  Configuration best();

  /** Returns the most words that a state has read. */
  int furthest();

  /** Returns whether no step is left to take. */
  boolean isFinished();

  /**
   * Replaces the states by the best that follow from them.
   *
   * @return false if all lead into dead ends, one of which is then the {@link #best}
   */
  boolean step();
}
