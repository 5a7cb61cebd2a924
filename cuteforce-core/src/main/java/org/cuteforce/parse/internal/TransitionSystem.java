package org.cuteforce.parse.internal;

/**
 * What every search works with.
 *
 * @param grammar the names to build from
 * @param oracle ranks the transitions
 * @param constraint vetoes them
 */
public record TransitionSystem(Grammar grammar, Oracle oracle, Constraint constraint) {
  /**
   * Lists and scores the transitions that are open in a state, and returns whether there are any.
   */
  public boolean rank(Configuration state, Candidates candidates) {
    constraint.permit(state, candidates);
    if (candidates.size() > 0) {
      oracle.score(state, candidates);
    }
    return candidates.size() > 0;
  }

  /** Ranks, and may leave out the transitions that are over so many points behind the best. */
  boolean rankWithin(Configuration state, Candidates candidates, int reach) {
    oracle.rankWithin(state, constraint, candidates, reach);
    return candidates.size() > 0;
  }

  /** Ranks, and under a lazy constraint keeps only the best {@code count} that it confirms. */
  public boolean rank(Configuration state, Candidates candidates, int count) {
    if (rank(state, candidates) && constraint.isLazy()) {
      candidates.confirm(constraint, state, count);
    }
    return candidates.size() > 0;
  }

  /** Returns the state after one of the candidates. */
  public Configuration follow(Configuration state, Candidates candidates, int index) {
    return state.apply(candidates.transition(index), candidates.score(index), grammar);
  }

  /** Leaves a dead end behind as a fragment, and takes the next word, which must exist. */
  Configuration readOn(Configuration deadEnd) {
    return deadEnd.apply(Transition.ACTIVE.with(0), 0, grammar);
  }
}
