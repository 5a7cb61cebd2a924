package org.cuteforce.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.Node;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.parse.Parser;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.parse.internal.BacktrackingSearch;
import org.cuteforce.parse.internal.BaselineBacktracker;
import org.cuteforce.parse.internal.BeamSearch;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Constraint;
import org.cuteforce.parse.internal.DerivationBuilder;
import org.cuteforce.parse.internal.DeterministicSearch;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.OptimisticBacktracker;
import org.cuteforce.parse.internal.Oracle;
import org.cuteforce.parse.internal.ParserModel;
import org.cuteforce.parse.internal.Search;
import org.cuteforce.parse.internal.Signs;
import org.cuteforce.parse.internal.Tracer;
import org.cuteforce.parse.internal.TransitionSystem;
import org.cuteforce.parse.internal.UnificationFilter;
import org.cuteforce.parse.internal.Unrestricted;
import org.cuteforce.tag.internal.Word;
import org.jspecify.annotations.Nullable;

/** An oracle, a constraint and a search, put together as options say. One worker's. */
public final class TransitionParser {
  /**
   * How far a state may fall behind the best one, in the learner's weight, in a beam of up to 4.
   * Each doubling of the width adds as much again. Most steps leave only a state or two in reach,
   * which is what makes a beam cheap.
   */
  private static final int REACH = 50;

  /** How many times wider than the number of derivations wanted a beam may get. */
  private static final int MAX_WIDENING = 32;

  /** How many times wider a beam gets each time that no tree unifies. */
  private static final int RETRY_WIDENING = 4;

  /** A retry after the first may cost as much as the usual beam over so many items. */
  private static final int RETRY_BUDGET = 300;

  private static final int MAX_RETRY_WIDTH = RETRY_WIDENING * ParserOptions.MAX_BEAM;

  /** To score every rule takes three times as long, and in a longer sentence seldom helps. */
  private static final int MAX_LOOSE_ITEMS = 20;

  private final ParserOptions options;
  private final TransitionSystem system;
  private final Search search;
  private final DerivationBuilder builder;
  private final float unit;
  private final int patience;
  private final UnaryOperator<List<Word>> moreReadings;
  private final @Nullable UnificationFilter unification;
  private final @Nullable Signs signs;

  /** The same search without unification, which is this one unless this one unifies. */
  private final TransitionParser plain;

  /**
   * Creates the scratch memory.
   *
   * @param moreReadings appends readings to copies of the items
   */
  TransitionParser(
      Parts parts, ParserOptions options, Scorers scorers, UnaryOperator<List<Word>> moreReadings) {
    ParserModel model = parts.get(ModelParts.GRAMMAR);
    Oracle scorer = scorers.oracle();
    unit = scorers.unit();
    patience = scorers.patience();
    this.moreReadings = moreReadings;
    this.options = options;
    Grammar grammar = model.grammar();

    boolean unrestricted = options.constraint() == ParserOptions.Constraint.NONE;
    Constraint constraint = unrestricted ? new Unrestricted(grammar.rules()) : model.cfg();
    if (options.constraint() == ParserOptions.Constraint.UNIFY) {
      signs = options.grammar().orElseThrow().newSigns();
      unification = new UnificationFilter(new TransitionSystem(grammar, scorer, constraint), signs);
      constraint = unification;
      plain =
          new TransitionParser(
              parts, options.withConstraint(ParserOptions.Constraint.CFG), scorers, moreReadings);
    } else {
      unification = null;
      signs = null;
      plain = this;
    }

    system = new TransitionSystem(grammar, scorer, constraint);
    builder = new DerivationBuilder(grammar, model.roots(), unit, options.toString());
    search =
        switch (options.backtracking()) {
          case NONE ->
              options.beam() > 1 ? beamSearch(options.beam()) : new DeterministicSearch(system);
          case BASELINE -> new BacktrackingSearch(system, new BaselineBacktracker());
          case OPTIMISTIC ->
              new BacktrackingSearch(
                  system,
                  new OptimisticBacktracker(
                      parts.get(ModelParts.RANKER), grammar.supertags(), unit));
        };
  }

  private Search beamSearch(int width) {
    int steps = Math.max(1, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(width - 1));
    return new BeamSearch(system, width, (long) (REACH * steps / unit));
  }

  /** Returns whether the grammar is asked. */
  public boolean unifies() {
    return unification != null;
  }

  /** Returns the same parser without unification. */
  public TransitionParser plain() {
    return plain;
  }

  /** Returns the learner's weight that one point of score stands for. */
  public float unit() {
    return unit;
  }

  public TransitionSystem system() {
    return system;
  }

  public Search search() {
    return search;
  }

  public DerivationBuilder builder() {
    return builder;
  }

  /** Starts the search on a sentence, whose words may come later. */
  public void start(List<Word> items) {
    if (unification != null) {
      unification.clear();
    }
    search.start(items);
  }

  /** Runs the search to its end, and returns the result. */
  public Derivation finish(List<Word> items) {
    Configuration last = complete(items, null);
    return last.isAccepted() || unification == null
        ? build(last)
        : plain.parse(items, 1, null).get(0);
  }

  private Configuration complete(List<Word> items, @Nullable StringBuilder trace) {
    Tracer tracer = trace == null || items.isEmpty() ? null : new Tracer(system, unit, trace);
    search.advance(Search.COMPLETE);
    Configuration last = search.best();
    if (tracer != null) {
      tracer.trace(last, search.backtracks());
    }
    if (last.isAccepted() || unification == null || options.beam() == 1 || items.isEmpty()) {
      return last;
    }
    return retry(items, unification, tracer);
  }

  /**
   * A beam that unification leaves without a tree tries again, wider, with the signs that it has.
   * From the second time on it also doubts the supertagger, and in a short sentence the CFG.
   */
  private Configuration retry(List<Word> items, UnificationFilter filter, @Nullable Tracer tracer) {
    int widest = Math.min(MAX_RETRY_WIDTH, patience * RETRY_BUDGET * options.beam() / items.size());
    int width = RETRY_WIDENING * options.beam();
    for (List<Word> words = items; ; ) {
      Configuration last = beamSearch(width).run(words);
      if (tracer != null) {
        tracer.note("try again with a beam of " + width);
        tracer.trace(last, List.of());
      }
      // A beam that is not half as wide again would find little that is new.
      if (last.isAccepted() || 2 * widest < 3 * width) {
        return last;
      }
      if (width == RETRY_WIDENING * options.beam()) {
        words = moreReadings.apply(items);
        filter.setLoose(items.size() <= MAX_LOOSE_ITEMS);
      }
      width = Math.min(widest, RETRY_WIDENING * width);
    }
  }

  private Derivation build(Configuration last) {
    Derivation draft = builder.build(last);
    return signs != null && last.isAccepted()
        ? signs.validate(last.passive().sign(), draft)
        : draft;
  }

  /**
   * Returns the best derivation, then others from a beam that is wide enough to hold them.
   *
   * @param trace takes an account of the search for the best one, unless it is null
   */
  List<Derivation> parse(List<Word> items, int count, @Nullable StringBuilder trace) {
    if (items.size() > Parser.MAX_ITEMS) {
      return List.of(plain.inStretches(items, trace));
    }
    start(items);
    Configuration best = complete(items, trace);
    if (!best.isAccepted() && unification != null) {
      if (trace != null && !items.isEmpty()) {
        trace.append("no tree unifies; fall back to the CFG\n");
      }
      return plain.parse(items, count, trace);
    } else if (!best.isAccepted() || count == 1 || options.beam() == 1) {
      return List.of(build(best));
    }
    List<Derivation> derivations = new ArrayList<>(List.of(build(best)));
    runnersUp(best, count - 1).forEach(state -> derivations.add(build(state)));
    return List.copyOf(derivations);
  }

  /** Most states in a wide beam fail in the end, so it is widened until enough are accepted. */
  private List<Configuration> runnersUp(Configuration best, int count) {
    List<Configuration> found = List.of();
    for (int factor = 2; found.size() < count && factor <= MAX_WIDENING; factor *= 4) {
      int width = Math.min(2 * ParserOptions.MAX_BEAM, factor * Math.max(options.beam(), count));
      found =
          BeamSearch.allAccepted(system, width, best.buffer()).stream()
              .filter(state -> state.score() <= best.score() && !state.hasSameTransitions(best))
              .limit(count)
              .toList();
    }
    return found;
  }

  private Derivation inStretches(List<Word> items, @Nullable StringBuilder trace) {
    List<Node> fragments = new ArrayList<>();
    double score = 0;
    for (int start = 0; start < items.size(); start += Parser.MAX_ITEMS) {
      int end = Math.min(items.size(), start + Parser.MAX_ITEMS);
      Derivation derivation = parse(new ArrayList<>(items.subList(start, end)), 1, trace).get(0);
      fragments.addAll(derivation.nodes());
      score += derivation.score();
    }
    return new Derivation(Derivation.FRAGMENTS, fragments, score, options.toString());
  }
}
