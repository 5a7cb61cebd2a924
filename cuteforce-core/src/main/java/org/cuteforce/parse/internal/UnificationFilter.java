package org.cuteforce.parse.internal;

import org.cuteforce.tag.internal.Word;

/**
 * The paper's unification mode. A cheaper constraint proposes transitions, and the grammar is asked
 * only about those that a search wants to follow. Each answer is remembered until the next
 * sentence, so states that build the same edge share its sign. One worker's: not thread-safe.
 */
public final class UnificationFilter implements Constraint {
  /** The bits of a sign's number in a key. The signs' memory runs out before they do. */
  private static final int SIGN_BITS = 24;

  /** How many of the oracle's best transitions a loose filter lets past the cheaper one. */
  private static final int FAVOURITES = 3;

  private final Constraint proposer;
  private final Grammar grammar;
  private final Signs signs;
  private final Memo known = new Memo();
  private final TransitionSystem unrestricted;
  private final Candidates all;
  private boolean loose;

  /** Asks the grammar about what a cheaper system permits. */
  public UnificationFilter(TransitionSystem cheaper, Signs signs) {
    this.signs = signs;
    proposer = cheaper.constraint();
    grammar = cheaper.grammar();
    unrestricted =
        new TransitionSystem(grammar, cheaper.oracle(), new Unrestricted(grammar.rules()));
    all = new Candidates(grammar.rules());
  }

  /** Sets whether the oracle's favourites are put to the grammar even if they are not proposed. */
  public void setLoose(boolean loose) {
    this.loose = loose;
  }

  /** Forgets the last sentence. */
  public void clear() {
    signs.clear();
    known.clear();
    loose = false;
  }

  @Override
  public void permit(Configuration configuration, Candidates candidates) {
    proposer.permit(configuration, candidates);
    if (loose && unrestricted.rank(configuration, all)) {
      for (int i = 0; i < FAVOURITES; i++) {
        int best = all.best();
        if (candidates.indexOf(all.transition(best)) < 0) {
          candidates.add(all.transition(best));
        }
        all.setScore(best, Integer.MIN_VALUE);
      }
    }
    // Each state is looked at before its successors, so all edges below have their signs.
    Edge passive = configuration.passive();
    if (!passive.isNone() && !configuration.isAccepted()) {
      passive.sign = sign(configuration.previous(), configuration.transition());
    }
  }

  @Override
  public boolean isLazy() {
    return true;
  }

  @Override
  public boolean confirms(Configuration configuration, int transition) {
    return sign(configuration, transition) != Signs.NONE;
  }

  /** Returns the sign of the passive edge after a transition. */
  private int sign(Configuration state, int transition) {
    Transition kind = Transition.kind(transition);
    int first =
        switch (kind) {
          case ACTIVE -> state.position();
          case UNIT, ACCEPT -> state.passive().sign;
          case PASSIVE -> state.active().sign;
        };
    int second = kind == Transition.PASSIVE ? state.passive().sign : 0;
    if (first == Signs.NONE || second == Signs.NONE) {
      return Signs.NONE;
    }
    long key = ((long) transition << SIGN_BITS | first) << SIGN_BITS | second;
    int sign = known.get(key);
    if (sign == Memo.ABSENT) {
      sign = build(state, transition, first, second);
      known.put(key, sign);
    }
    return sign;
  }

  private int build(Configuration state, int transition, int first, int second) {
    int argument = Transition.argument(transition);
    Transition kind = Transition.kind(transition);
    if (kind == Transition.ACCEPT) {
      return signs.isRoot(first) ? first : Signs.NONE;
    } else if (kind == Transition.ACTIVE) {
      Word word = state.nextWord();
      return signs.word(grammar.supertags().item(word, word.readings.get(argument)), word.form);
    }
    Edge edge = state.apply(transition, 0, grammar).passive();
    // Entries of one type differ in what they select, so the choice ends with the last complement.
    return signs.phrase(
        grammar.rules().name(argument),
        first,
        kind == Transition.UNIT ? Signs.NONE : second,
        edge.start == 0 && edge.end == state.buffer().size(),
        edge.complements == 0);
  }
}
