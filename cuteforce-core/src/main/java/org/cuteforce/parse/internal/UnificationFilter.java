package org.cuteforce.parse.internal;

import java.util.Arrays;
import java.util.List;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.lexicon.internal.Entries;
import org.cuteforce.lexicon.internal.Word;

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

  /** The grammar's number for each of the model's rules. */
  private final int[] rules;

  private final Memo known = new Memo();
  private final TransitionSystem unrestricted;
  private final Candidates all;
  private boolean loose;

  /** The {@link #place}s that searches have asked about. */
  private final Memo tried = new Memo();

  /** Asks the grammar about what a cheaper system permits. */
  public UnificationFilter(TransitionSystem cheaper, Signs signs) {
    this.signs = signs;
    proposer = cheaper.constraint();
    grammar = cheaper.grammar();
    rules = new int[grammar.rules().size()];
    Arrays.setAll(rules, rule -> signs.rule(grammar.rules().name(rule)));
    unrestricted =
        new TransitionSystem(grammar, cheaper.oracle(), new Unrestricted(grammar.rules()));
    all = new Candidates(grammar.rules());
  }

  /** Sets whether the oracle's favourites are put to the grammar even if they are not proposed. */
  public void setLoose(boolean loose) {
    this.loose = loose;
  }

  boolean isLoose() {
    return loose;
  }

  /** Returns whether the sentence has used up the memory, so that nothing more is confirmed. */
  public boolean isFull() {
    return signs.isFull();
  }

  /** Forgets the last sentence. */
  public void clear() {
    signs.clear();
    known.clear();
    tried.clear();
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
    if (kind == Transition.ACTIVE) {
      return word(state.buffer(), state.position(), Transition.argument(transition));
    }
    boolean binary = kind == Transition.PASSIVE;
    int left = (binary ? state.active() : state.passive()).sign;
    int right = binary ? state.passive().sign : Signs.NONE;
    if (left == Signs.NONE || (binary && right == Signs.NONE)) {
      return Signs.NONE;
    } else if (kind == Transition.ACCEPT) {
      return isRoot(left) ? left : Signs.NONE;
    }
    int sign = known.get(key(transition, left, right));
    if (sign != Memo.ABSENT) {
      return sign;
    }
    Edge edge = state.apply(transition, 0, grammar).passive();
    tried.add(place(edge.rule, edge.start, edge.end));
    tried.add(place(Edge.LEXICAL, edge.start, edge.end));
    return phrase(edge, transition, left, right, edge.end - edge.start == state.buffer().size());
  }

  private static long key(int transition, int first, int second) {
    return ((long) transition << SIGN_BITS | first) << SIGN_BITS | (second + 1);
  }

  /** Returns the key of a rule over a span; with {@link Edge#LEXICAL}, that of the span. */
  static long place(int rule, int start, int end) {
    return key(rule + 1, start, end);
  }

  /** Returns whether a search has wanted a rule over a span; any rule, for {@link Edge#LEXICAL}. */
  boolean wasTried(int rule, int start, int end) {
    return tried.contains(place(rule, start, end));
  }

  /** Returns the sign of one of a word's readings. */
  int word(List<Word> words, int position, int rank) {
    long key = key(Transition.ACTIVE.with(rank), position, Signs.NONE);
    int sign = known.get(key);
    if (sign == Memo.ABSENT) {
      Word word = words.get(position);
      LexicalItem item = grammar.supertags().item(word, word.readings.get(rank));
      sign = signs.word(item, word.form, Entries.isInitial(words, position));
      known.put(key, sign);
    }
    return sign;
  }

  /** Returns the sign of an edge that a transition makes of its daughters' signs. */
  int phrase(Edge edge, int transition, int left, int right, boolean whole) {
    long key = key(transition, left, right);
    int sign = known.get(key);
    if (sign == Memo.ABSENT) {
      // Entries of one type differ in what they select, so the choice ends with the last
      // complement.
      sign = signs.phrase(rules[edge.rule], left, right, whole, edge.complements == 0);
      known.put(key, sign);
    }
    return sign;
  }

  /** Returns false only if a rule does not unify with some daughters. It is quick. */
  boolean mayApply(int rule, int left, int right) {
    return signs.mayApply(rules[rule], left, right);
  }

  boolean isRoot(int sign) {
    return signs.isRoot(sign);
  }

  boolean areAlike(int one, int other) {
    return signs.areAlike(one, other);
  }
}
