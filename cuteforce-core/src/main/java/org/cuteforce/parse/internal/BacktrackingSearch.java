package org.cuteforce.parse.internal;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.layer.Cancellation;
import org.cuteforce.lexicon.internal.Word;

/**
 * The deterministic parser with the paper's overlay. When it fails, it replaces one earlier
 * transition and goes on from there, optimistically: all up to that transition is then final.
 *
 * <p>It backtracks at most {@link #MAX_BACKTRACKS} times in a sentence, and one pass takes at most
 * {@link #MAX_STEPS_FOR_A_WORD} transitions for each word, so the work is linear. If nothing helps,
 * the result is the deterministic parser's.
 */
public final class BacktrackingSearch implements Search {
  /** The most backtracks in one sentence. */
  public static final int MAX_BACKTRACKS = 16;

  /** A word brings one ACTIVE and one PASSIVE or ACCEPT, and each may be followed by UNITs. */
  public static final int MAX_STEPS_FOR_A_WORD = 2 * (1 + Configuration.MAX_UNITS);

  private final TransitionSystem system;
  private final Backtracker backtracker;
  private final Candidates candidates;
  private final DeterministicSearch fallback;

  /** The decisions since the last backtrack. */
  private final List<Decision> revisable = new ArrayList<>();

  private List<Backtrack> backtracks = new ArrayList<>();
  private Configuration state = Configuration.initial(List.of());
  private boolean gaveUp;

  /** Creates the search. */
  public BacktrackingSearch(TransitionSystem system, Backtracker backtracker) {
    this.system = system;
    this.backtracker = backtracker;
    candidates = new Candidates(system.grammar().rules());
    fallback = new DeterministicSearch(system);
  }

  @Override
  public void start(List<Word> buffer) {
    state = Configuration.initial(buffer);
    revisable.clear();
    backtracks = new ArrayList<>();
    gaveUp = false;
  }

  @Override
  public void advance(int horizon) {
    while (!gaveUp && !state.isAccepted() && state.position() <= horizon) {
      if (system.rank(state, candidates, Decision.RANKS)) {
        Decision decision = Decision.of(state, candidates);
        revisable.add(decision);
        state = state.apply(decision.taken(), decision.score(), system.grammar());
      } else {
        backtrack();
      }
    }
    if (gaveUp) {
      fallback.advance(horizon);
      state = fallback.best();
    }
  }

  private void backtrack() {
    Cancellation.check();
    int choices = 0;
    for (Decision decision : revisable) {
      choices += decision.isRevisable() ? 1 : 0;
    }
    if (choices == 0 || backtracks.size() == MAX_BACKTRACKS) {
      gaveUp = true;
      fallback.resume(backtracks.isEmpty() ? state : backtracks.get(0).failure());
      return;
    }
    Configuration resumed =
        revisable.get(backtracker.choose(revisable, state)).revise(system.grammar());
    backtracks.add(new Backtrack(state, resumed, choices));
    revisable.clear();
    state = resumed;
  }

  @Override
  public Configuration best() {
    return state;
  }

  @Override
  public List<Backtrack> backtracks() {
    return backtracks;
  }
}
