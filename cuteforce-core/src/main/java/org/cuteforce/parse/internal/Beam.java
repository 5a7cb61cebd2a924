package org.cuteforce.parse.internal;

import java.util.ArrayList;
import java.util.List;

/** The best few states after the same number of transitions, best first. Not thread-safe. */
public final class Beam implements Frontier {
  private final TransitionSystem system;
  private final int width;
  private final long reach;
  private final Candidates candidates;
  private final Offers offers = new Offers();
  private List<Configuration> states = new ArrayList<>();
  private List<Configuration> spare = new ArrayList<>();

  /** The best successors found so far in a step, best first. Only the winners are built. */
  private final long[] scores;

  private final int[] parents;
  private final int[] transitions;
  private int size;

  /**
   * Creates an empty beam.
   *
   * @param width the most states
   * @param reach how many points a state may fall behind the best one
   */
  public Beam(TransitionSystem system, int width, long reach) {
    this.system = system;
    this.width = width;
    this.reach = reach;
    candidates = new Candidates(system.grammar().rules());
    scores = new long[width + 1];
    parents = new int[width + 1];
    transitions = new int[width + 1];
  }

  @Override
  public void reset(Configuration state) {
    states.clear();
    states.add(state);
  }

  /** Returns the states, which the next step replaces. */
  public List<Configuration> states() {
    return states;
  }

  @Override
  public Configuration best() {
    return states.get(0);
  }

  @Override
  public int furthest() {
    int furthest = 0;
    for (int i = 0; i < states.size(); i++) {
      furthest = Math.max(furthest, states.get(i).position());
    }
    return furthest;
  }

  /** Returns whether every state is accepted. */
  @Override
  public boolean isFinished() {
    for (int i = 0; i < states.size(); i++) {
      if (!states.get(i).isAccepted()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Replaces the states by their best successors. An accepted state competes as it is.
   *
   * @return false, with the states unchanged, if none has a successor
   */
  @Override
  public boolean step() {
    size = 0;
    if (system.constraint().isLazy()) {
      offerConfirmed();
    } else {
      offerAll();
    }
    if (size == 0) {
      return false;
    }
    List<Configuration> next = spare;
    next.clear();
    for (int i = 0; i < size && scores[0] - scores[i] <= reach; i++) {
      Configuration parent = states.get(parents[i]);
      int points = (int) (scores[i] - parent.score());
      next.add(
          parent.isAccepted() ? parent : parent.apply(transitions[i], points, system.grammar()));
    }
    spare = states;
    states = next;
    return true;
  }

  private void offerAll() {
    for (int parent = 0; parent < states.size(); parent++) {
      Configuration state = states.get(parent);
      if (state.isAccepted()) {
        offer(state.score(), parent, state.transition());
        continue;
      }
      system.rank(state, candidates);
      for (int i = 0; i < candidates.size(); i++) {
        offer(state.score() + candidates.score(i), parent, candidates.transition(i));
      }
    }
  }

  /** Goes from the best successor down, so that none is confirmed that would not be kept. */
  private void offerConfirmed() {
    long lead = states.isEmpty() ? 0 : states.get(0).score();
    offers.clear();
    for (int parent = 0; parent < states.size(); parent++) {
      Configuration state = states.get(parent);
      int behind = (int) (state.score() - lead);
      if (state.isAccepted()) {
        offers.add(behind, parent, state.transition());
        continue;
      }
      system.rank(state, candidates);
      for (int i = 0; i < candidates.size(); i++) {
        offers.add(behind + candidates.score(i), parent, candidates.transition(i));
      }
    }
    while (size < width && !offers.isEmpty()) {
      long score = lead + offers.take();
      if (size > 0 && scores[0] - score > reach) {
        break;
      }
      Configuration state = states.get(offers.parent());
      if (state.isAccepted() || system.constraint().confirms(state, offers.transition())) {
        offer(score, offers.parent(), offers.transition());
      }
    }
  }

  private void offer(long score, int parent, int transition) {
    if (size > 0 && (scores[0] - score > reach || (size == width && score <= scores[size - 1]))) {
      return;
    }
    int place = size;
    for (; place > 0 && scores[place - 1] < score; place--) {
      scores[place] = scores[place - 1];
      parents[place] = parents[place - 1];
      transitions[place] = transitions[place - 1];
    }
    scores[place] = score;
    parents[place] = parent;
    transitions[place] = transition;
    size = Math.min(size + 1, width);
  }
}
