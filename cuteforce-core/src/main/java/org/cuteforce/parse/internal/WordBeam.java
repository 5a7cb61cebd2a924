package org.cuteforce.parse.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The best few ways to take the same word, for an oracle whose scores are log-probabilities. A step
 * leads from one word to the next, and always goes on from the best state, so a rival is scored
 * only if it stays in reach for the whole step. Of states that look alike to the oracle, only the
 * first is followed. Not thread-safe.
 */
final class WordBeam implements Frontier {
  /** How many times the width may take the same number of transitions between two words. */
  private static final int CROWD = 2;

  /**
   * Once a step has scored so many states, as on a deep stack in a wide beam, only the best go on.
   */
  private static final int THRONG = 8192;

  private final TransitionSystem system;
  private final int width;
  private final int reach;
  private final Candidates candidates;

  /** The transitions that are open in this step, each after the number of its state. */
  private final Offers agenda = new Offers();

  private final List<Configuration> scored = new ArrayList<>();
  private final Looks scoredLooks = new Looks();
  private final Looks nextLooks = new Looks();

  /** The states that have just taken the word, best first, and those that take the next. */
  private List<Configuration> states = new ArrayList<>();

  private List<Configuration> next = new ArrayList<>();

  /** How many transitions each scored state has taken since the word, and how many took as many. */
  private int[] depths = new int[16];

  private int[] counts = new int[16];

  /** The score of the best state at the start of the step, which others are counted from. */
  private long lead;

  /** The least score that is still in reach. */
  private int floor;

  /**
   * Creates an empty beam.
   *
   * @param width the most states that take a word
   * @param reach how many points a state may fall behind the best way to the next word
   */
  WordBeam(TransitionSystem system, int width, int reach) {
    this.system = system;
    this.width = width;
    this.reach = reach;
    candidates = new Candidates(system.grammar().rules());
  }

  @Override
  public void reset(Configuration state) {
    states.clear();
    states.add(state);
  }

  @Override
  public Configuration best() {
    return states.get(0);
  }

  @Override
  public int furthest() {
    return best().position();
  }

  @Override
  public boolean isFinished() {
    return best().isAccepted();
  }

  @Override
  public boolean step() {
    lead = best().score();
    floor = Integer.MIN_VALUE;
    agenda.clear();
    scored.clear();
    scoredLooks.clear();
    next.clear();
    nextLooks.clear();
    Arrays.fill(counts, 0);
    int waiting = 0;
    while (next.size() < width && (next.isEmpty() || !next.get(0).isAccepted())) {
      int own = waiting < states.size() ? behind(states.get(waiting)) : Integer.MIN_VALUE;
      int offered = agenda.isEmpty() ? Integer.MIN_VALUE : agenda.peek();
      if (Math.max(own, offered) <= floor) {
        break;
      } else if (own >= offered) {
        expand(states.get(waiting++), 0);
      } else {
        follow(agenda.take(), agenda.parent(), agenda.transition());
      }
    }
    if (next.isEmpty()) {
      reset(deadEnd());
      return false;
    }
    List<Configuration> spare = states;
    states = next;
    next = spare;
    return true;
  }

  private int behind(Configuration state) {
    return (int) (state.score() - lead);
  }

  private void follow(int score, int from, int transition) {
    Configuration parent = scored.get(from);
    Transition kind = Transition.kind(transition);
    boolean ends = kind == Transition.ACTIVE || kind == Transition.ACCEPT;
    if (!ends && counts[depths[from] + 1] >= CROWD * (scored.size() < THRONG ? width : 1)) {
      return;
    }
    Configuration state = parent.apply(transition, score - behind(parent), system.grammar());
    if ((ends ? nextLooks : scoredLooks).has(state)
        || (system.constraint().isLazy() && !system.constraint().confirms(parent, transition))) {
      return;
    } else if (ends) {
      floor = Math.max(floor, score - reach);
      next.add(state);
      nextLooks.add(state);
    } else {
      expand(state, depths[from] + 1);
    }
  }

  private void expand(Configuration state, int depth) {
    int number = scored.size();
    if (number + 2 > depths.length) {
      depths = Arrays.copyOf(depths, 2 * depths.length);
      counts = Arrays.copyOf(counts, depths.length);
    }
    scored.add(state);
    scoredLooks.add(state);
    depths[number] = depth;
    counts[depth]++;
    // The best transition may lead nowhere, so those a little beyond its reach are kept too.
    if (system.rankWithin(state, candidates, reach + reach / 2)) {
      int own = behind(state);
      for (int i = 0; i < candidates.size(); i++) {
        if (own + candidates.score(i) > floor) {
          agenda.add(own + candidates.score(i), number, candidates.transition(i));
        }
      }
    }
  }

  /** Returns the state with the fewest fragments among those that have not fallen far. */
  private Configuration deadEnd() {
    int chosen = 0;
    for (int i = 1; i < scored.size() && behind(scored.get(i)) >= -2 * reach; i++) {
      if (scored.get(i).passive().height < scored.get(chosen).passive().height) {
        chosen = i;
      }
    }
    return scored.get(chosen);
  }
}
