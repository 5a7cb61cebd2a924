package org.cuteforce.internal;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.Node;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.parse.internal.BacktrackingSearch;
import org.cuteforce.parse.internal.BaselineBacktracker;
import org.cuteforce.parse.internal.BeamSearch;
import org.cuteforce.parse.internal.CompleteSearch;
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
import org.cuteforce.tag.internal.GrammarReadings;
import org.jspecify.annotations.Nullable;

/** An oracle, a constraint and a search, put together as options say. One worker's. */
public final class TransitionParser {
  /** How many times wider than the number of derivations wanted a beam may get. */
  private static final int MAX_WIDENING = 32;

  /** The bytes that each item takes in a state of a beam, and in a finished derivation. */
  private static final int BYTES_PER_ITEM = 400;

  private final ParserOptions options;
  private final TransitionSystem system;
  private final Search search;
  private final DerivationBuilder builder;
  private final float unit;
  private final float reach;
  private final int patience;
  private final long memory;
  private final @Nullable UnificationFilter unification;
  private final @Nullable Signs signs;
  private final @Nullable Validator validator;

  /** The same search without unification, which is this one unless this one unifies. */
  private final TransitionParser plain;

  /** Creates the scratch memory. */
  TransitionParser(Parts parts, ParserOptions options, Scorers scorers) {
    ParserModel model = parts.get(ModelParts.GRAMMAR);
    Oracle scorer = scorers.oracle();
    unit = scorers.unit();
    reach = scorers.reach();
    patience = scorers.patience();
    this.options = options;
    memory = options.memory();
    Grammar grammar = model.grammar();

    boolean unrestricted = options.constraint() == ParserOptions.Constraint.NONE;
    Constraint constraint = unrestricted ? new Unrestricted(grammar.rules()) : model.cfg();
    if (options.constraint() == ParserOptions.Constraint.UNIFY) {
      signs = options.grammar().orElseThrow().newSigns(memory);
      unification = new UnificationFilter(new TransitionSystem(grammar, scorer, constraint), signs);
      constraint = unification;
      plain =
          new TransitionParser(
              parts, options.withConstraint(ParserOptions.Constraint.CFG), scorers);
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
    validator =
        unification == null || signs == null
            ? null
            : new Validator(
                this,
                unification,
                new GrammarReadings(
                    Scorers.supertagger(parts),
                    parts.get(ModelParts.DICTIONARY),
                    grammar.supertags(),
                    signs.entries()),
                model.cfg(),
                options.beam(),
                patience);
  }

  /** Each doubling of the width beyond 4 adds the first reach again. */
  Search beamSearch(int width) {
    int steps = Math.max(1, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(width - 1));
    return new BeamSearch(system, width, (long) (reach * steps), 1 + patience);
  }

  /** Returns as many of some states or derivations of a sentence as the memory has room for. */
  int affordable(int wanted, List<Word> items) {
    return (int) Math.min(wanted, memory / BYTES_PER_ITEM / Math.max(1, items.size()));
  }

  /** Returns whether the grammar is asked. */
  public boolean unifies() {
    return unification != null;
  }

  /** Returns the grammar's own search; null unless the grammar is asked. */
  @Nullable CompleteSearch completeSearch() {
    return signs;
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
    if (validator != null) {
      return parse(items, 1, null).get(0); // The grammar's own entries may change any word.
    }
    search.advance(Search.COMPLETE);
    return build(search.best());
  }

  /** Searches a whole sentence once. */
  Configuration run(List<Word> items, @Nullable Tracer tracer) {
    int width = affordable(options.beam(), items);
    Search own = width < options.beam() ? beamSearch(width) : search;
    Configuration last = own.run(items);
    if (tracer != null) {
      tracer.trace(last, own.backtracks());
    }
    return last;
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
    if (items.size() > ParserOptions.MAX_ITEMS) {
      return List.of(plain.inStretches(items, trace));
    }
    Tracer tracer = trace == null || items.isEmpty() ? null : new Tracer(system, unit, trace);
    Configuration best =
        validator == null ? run(items, tracer) : validator.search(items, tracer).orElse(null);
    if (best == null) {
      if (tracer != null) {
        tracer.note("found no tree that unifies; fall back to the CFG");
      }
      return plain.parse(items, count, trace);
    } else if (!best.isAccepted() || count == 1 || options.beam() == 1) {
      return List.of(build(best));
    }
    List<Derivation> derivations = new ArrayList<>(List.of(build(best)));
    runnersUp(best, affordable(count, items) - 1).forEach(state -> derivations.add(build(state)));
    return List.copyOf(derivations);
  }

  /** Most states in a wide beam fail in the end, so it is widened until enough are accepted. */
  private List<Configuration> runnersUp(Configuration best, int count) {
    List<Configuration> found = List.of();
    int widest = affordable(2 * ParserOptions.MAX_BEAM, best.buffer());
    for (int factor = 2, width = 0;
        found.size() < count && factor <= MAX_WIDENING && width < widest;
        factor *= 4) {
      width = Math.min(widest, factor * Math.max(options.beam(), count));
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
    for (int start = 0; start < items.size(); start += ParserOptions.MAX_ITEMS) {
      int end = Math.min(items.size(), start + ParserOptions.MAX_ITEMS);
      Derivation derivation = parse(new ArrayList<>(items.subList(start, end)), 1, trace).get(0);
      fragments.addAll(derivation.nodes());
      score += derivation.score();
    }
    return new Derivation(Derivation.FRAGMENTS, fragments, score, options.toString(), false, null);
  }
}
