package org.cuteforce.parse.internal;

/** Vetoes transitions. Implementations are immutable. */
public interface Constraint {
  /** Replaces the candidates by the transitions that are possible in a state, and not vetoed. */
  void permit(Configuration configuration, Candidates candidates);
}
