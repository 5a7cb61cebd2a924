package org.cuteforce.parse.internal;

/** Vetoes transitions. Implementations are immutable, unless they are lazy. */
public interface Constraint {
  /** Replaces the candidates by the transitions that are possible in a state, and not vetoed. */
  void permit(Configuration configuration, Candidates candidates);

  /** Returns whether a transition that is permitted must still be confirmed. */
  default boolean isLazy() {
    return false;
  }

  /** Makes the tests that cost too much to spend on every transition that is permitted. */
  default boolean confirms(Configuration configuration, int transition) {
    return true;
  }
}
