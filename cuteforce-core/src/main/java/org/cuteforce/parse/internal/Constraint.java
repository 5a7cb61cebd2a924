package org.cuteforce.parse.internal;

/** Vetoes transitions. Implementations are immutable, unless they are lazy. */
public interface Constraint {
  /** Replaces the candidates by the transitions that are possible in a state, and not vetoed. */
  void permit(Configuration configuration, Candidates candidates);

  /** Does the same, but may leave the unary rules to {@link #addUnary}. Few states want one. */
  default void permitMost(Configuration configuration, Candidates candidates) {
    permit(configuration, candidates);
  }

  /** Adds what {@link #permitMost} has left out. */
  default void addUnary(Configuration configuration, Candidates candidates) {}

  /** Returns whether a transition that is permitted must still be confirmed. */
  default boolean isLazy() {
    return false;
  }

  /** Makes the tests that cost too much to spend on every transition that is permitted. */
  default boolean confirms(Configuration configuration, int transition) {
    return true;
  }
}
