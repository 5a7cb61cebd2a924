package org.cuteforce.workbench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cuteforce.parse.internal.Candidates;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Rules;
import org.cuteforce.parse.internal.TransitionSystem;
import org.cuteforce.parse.internal.Unrestricted;

/** Ranks all transitions in a state, also those that the search never scored. Not thread-safe. */
final class Ranking {
  private final TransitionSystem system;
  private final TransitionSystem unrestricted;
  private final Candidates permitted;
  private final Candidates all;

  /** What rules a transition out. */
  enum Veto {
    NONE,
    CFG,
    UNIFY
  }

  record Entry(int transition, int score, Veto veto) {}

  Ranking(TransitionSystem system) {
    this.system = system;
    Rules rules = system.grammar().rules();
    unrestricted = new TransitionSystem(system.grammar(), system.oracle(), new Unrestricted(rules));
    permitted = new Candidates(rules);
    all = new Candidates(rules);
  }

  /** Returns whether the search had no way on from a state. */
  boolean isDeadEnd(Configuration state) {
    return !state.isAccepted() && !system.rank(state, permitted, 1);
  }

  /** Returns the transitions by falling score, with {@code taken} first among its equals. */
  List<Entry> of(Configuration state, int taken) {
    if (state.isAccepted()) {
      return List.of();
    }
    system.constraint().permit(state, permitted);
    unrestricted.rank(state, all);
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      entries.add(new Entry(all.transition(i), all.score(i), veto(state, all.transition(i))));
    }
    entries.sort(
        Comparator.comparingInt(Entry::score)
            .thenComparing(entry -> entry.transition() == taken)
            .reversed());
    return entries;
  }

  private Veto veto(Configuration state, int transition) {
    if (permitted.indexOf(transition) < 0) {
      return Veto.CFG;
    }
    return system.constraint().confirms(state, transition) ? Veto.NONE : Veto.UNIFY;
  }
}
