package org.cuteforce.parse.internal;

import java.util.List;
import org.cuteforce.lexicon.internal.Word;

/** The paper's parser: it takes the best transition that is not vetoed, and never looks back. */
public final class DeterministicSearch implements Search {
  private final TransitionSystem system;
  private final Candidates candidates;
  private Configuration state = Configuration.initial(List.of());

  /** Creates the search. */
  public DeterministicSearch(TransitionSystem system) {
    this.system = system;
    candidates = new Candidates(system.grammar().rules());
  }

  @Override
  public void start(List<Word> buffer) {
    resume(Configuration.initial(buffer));
  }

  /** Starts from a state that another search reached. */
  public void resume(Configuration reached) {
    state = reached;
  }

  @Override
  public void advance(int horizon) {
    while (!state.isAccepted() && state.position() <= horizon) {
      if (system.constraint().isLazy()
          ? system.rank(state, candidates, 1)
          : system.rankWithin(state, candidates, 0)) {
        state = system.follow(state, candidates, candidates.best());
      } else if (state.allows(Transition.ACTIVE)) {
        state = system.readOn(state);
      } else {
        return;
      }
    }
  }

  @Override
  public Configuration best() {
    return state;
  }
}
