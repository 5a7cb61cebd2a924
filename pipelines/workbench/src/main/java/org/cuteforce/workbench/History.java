package org.cuteforce.workbench;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.parse.internal.Backtrack;
import org.cuteforce.parse.internal.Candidates;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Search;
import org.cuteforce.parse.internal.TransitionSystem;

/** Lists the states that an HPSG search without a beam was in, with those that it left again. */
final class History {
  /** Stands for no transition. */
  static final int NONE = -1;

  private final List<Moment> moments = new ArrayList<>();

  /** How the search came to a state. */
  enum Arrival {
    START,
    TRANSITION,
    BACKTRACK,
    /** No backtrack helped, so it returned to its first failure. */
    SURRENDER
  }

  /**
   * The search in one state.
   *
   * @param withdrawn after a backtrack, the transition that had been taken here
   * @param choices after a backtrack, how many transitions could have been withdrawn
   */
  record Moment(Configuration state, Arrival arrival, int withdrawn, int choices) {}

  private History() {}

  static List<Moment> of(Search search, TransitionSystem system) {
    Configuration result = search.best();
    List<Backtrack> backtracks = search.backtracks();
    History history = new History();
    history.arrive(Configuration.initial(result.buffer()), Arrival.START);
    for (Backtrack backtrack : backtracks) {
      history.advanceTo(backtrack.failure());
      Configuration fork = backtrack.resumed().previous();
      int withdrawn = backtrack.failure().path().get(fork.steps()).transition();
      history.moments.add(new Moment(fork, Arrival.BACKTRACK, withdrawn, backtrack.candidates()));
    }
    if (!backtracks.isEmpty()) {
      Configuration resumed = backtracks.get(backtracks.size() - 1).resumed();
      if (!result.descendsFrom(resumed)) {
        history.advanceTo(failureAfter(resumed, system));
        history.arrive(backtracks.get(0).failure(), Arrival.SURRENDER);
      }
    }
    history.advanceTo(result);
    return history.moments;
  }

  /** The search keeps no record of its last attempt if that fails too, so it is made again. */
  private static Configuration failureAfter(Configuration resumed, TransitionSystem system) {
    Candidates candidates = new Candidates(system.grammar().rules());
    Configuration state = resumed;
    while (!state.isAccepted() && system.rank(state, candidates, 1)) {
      state = system.follow(state, candidates, candidates.best());
    }
    return state;
  }

  private void advanceTo(Configuration last) {
    int done = moments.get(moments.size() - 1).state().steps();
    last.path().subList(done, last.steps()).forEach(state -> arrive(state, Arrival.TRANSITION));
  }

  private void arrive(Configuration state, Arrival arrival) {
    moments.add(new Moment(state, arrival, NONE, 0));
  }
}
