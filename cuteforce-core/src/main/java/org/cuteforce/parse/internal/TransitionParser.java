package org.cuteforce.parse.internal;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.Node;
import org.cuteforce.parse.Parser;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.tag.internal.Word;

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

  private final ParserOptions options;
  private final TransitionSystem system;
  private final Search search;
  private final DerivationBuilder builder;
  private final float unit;

  /** Creates the scratch memory. */
  public TransitionParser(ParserModel model, ParserOptions options) {
    this.options = options;
    Grammar grammar = model.grammar();
    OracleModel oracle = options.beam() > 1 ? model.beamOracle() : model.oracle();
    Constraint constraint =
        switch (options.constraint()) {
          case NONE -> new Unrestricted(grammar.rules());
          case CFG -> model.cfg();
        };
    unit = oracle.unit();
    system = new TransitionSystem(grammar, new LinearOracle(oracle, grammar), constraint);
    builder = new DerivationBuilder(grammar, model.roots(), unit, options.toString());
    int steps = Math.max(1, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(options.beam() - 1));
    search =
        switch (options.backtracking()) {
          case NONE ->
              options.beam() > 1
                  ? new BeamSearch(system, options.beam(), (long) (REACH * steps / unit))
                  : new DeterministicSearch(system);
          case BASELINE -> new BacktrackingSearch(system, new BaselineBacktracker());
          case OPTIMISTIC ->
              new BacktrackingSearch(
                  system, new OptimisticBacktracker(model.ranker(), grammar.supertags(), unit));
        };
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

  /** Returns the best derivation. */
  public Derivation parse(List<Word> items) {
    if (items.size() <= Parser.MAX_ITEMS) {
      return builder.build(search.run(items));
    }
    List<Node> fragments = new ArrayList<>();
    double score = 0;
    for (List<Word> stretch : stretches(items)) {
      Derivation derivation = parse(stretch);
      fragments.addAll(derivation.nodes());
      score += derivation.score();
    }
    return new Derivation(Derivation.FRAGMENTS, fragments, score, options.toString());
  }

  /** Returns the best derivation, then others from a beam that is wide enough to hold them. */
  public List<Derivation> parse(List<Word> items, int count) {
    if (count < 1 || count > ParserOptions.MAX_BEAM) {
      throw new IllegalArgumentException(
          "the count is 1 to " + ParserOptions.MAX_BEAM + ", not " + count);
    }
    Derivation best = parse(items);
    List<Derivation> derivations = new ArrayList<>(List.of(best));
    if (count > 1 && options.beam() > 1 && best.isSpanning()) {
      runnersUp(items, count - 1).forEach(state -> derivations.add(builder.build(state)));
    }
    return List.copyOf(derivations);
  }

  /** Most states in a wide beam fail in the end, so it is widened until enough are accepted. */
  private List<Configuration> runnersUp(List<Word> items, int count) {
    Configuration best = search.best();
    List<Configuration> found = List.of();
    for (int factor = 2; found.size() < count && factor <= MAX_WIDENING; factor *= 4) {
      int width = Math.min(2 * ParserOptions.MAX_BEAM, factor * Math.max(options.beam(), count));
      found =
          BeamSearch.allAccepted(system, width, items).stream()
              .filter(state -> state.score() <= best.score() && !state.hasSameTransitions(best))
              .limit(count)
              .toList();
    }
    return found;
  }

  /** Returns an account of the parse. */
  public String trace(List<Word> items) {
    Tracer tracer = new Tracer(system, unit);
    for (List<Word> stretch : stretches(items)) {
      tracer.trace(search.run(stretch), search.backtracks());
    }
    return tracer.toString();
  }

  private static List<List<Word>> stretches(List<Word> items) {
    List<List<Word>> stretches = new ArrayList<>();
    for (int start = 0; start < items.size(); start += Parser.MAX_ITEMS) {
      int end = Math.min(items.size(), start + Parser.MAX_ITEMS);
      stretches.add(new ArrayList<>(items.subList(start, end)));
    }
    return stretches;
  }
}
