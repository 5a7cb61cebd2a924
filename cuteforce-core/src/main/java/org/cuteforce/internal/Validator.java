package org.cuteforce.internal;

import java.util.List;
import java.util.Optional;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.parse.internal.CfgFilter;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Repair;
import org.cuteforce.parse.internal.Tracer;
import org.cuteforce.parse.internal.UnificationFilter;
import org.cuteforce.tag.internal.Expressions;
import org.cuteforce.tag.internal.GrammarReadings;
import org.jspecify.annotations.Nullable;

/** The attempts to find a tree that unifies, from the cheapest on. One worker's. */
final class Validator {
  /** How many times wider a beam gets each time that no tree unifies. */
  private static final int WIDENING = 4;

  /** A beam after the second may cost as much as the usual one over so many items. */
  private static final int BUDGET = 300;

  /** In a longer sentence such a beam finds less than the chart does in the same time. */
  private static final int MAX_SHORT = 12;

  /** The edges in a cell of the first chart. Later ones have three and five times as many. */
  private static final int CELL = 8;

  /** Up to so many items, a second chart is cheap enough for any model. */
  private static final int MAX_SECOND_CHART = 36;

  private final TransitionParser parser;
  private final UnificationFilter filter;
  private final GrammarReadings readings;
  private final Expressions expressions;
  private final Repair repair;
  private final int beam;
  private final int patience;

  /**
   * Creates the scratch memory.
   *
   * @param beam the width of the parser's own search
   * @param patience how many times the usual work it may spend
   */
  Validator(
      TransitionParser parser,
      UnificationFilter filter,
      GrammarReadings readings,
      CfgFilter cfg,
      int beam,
      int patience) {
    this.parser = parser;
    this.filter = filter;
    this.readings = readings;
    this.beam = beam;
    this.patience = patience;
    expressions = new Expressions(readings);
    repair = new Repair(parser.system(), cfg, filter);
  }

  /** Returns an accepted state, if an attempt finds one. A search without a beam has no retries. */
  Optional<Configuration> search(List<Word> items, @Nullable Tracer tracer) {
    filter.clear();
    List<Word> words = readings.revise(items);
    return words.isEmpty() ? accepted(parser.run(words, tracer)) : attempts(words, tracer);
  }

  private Optional<Configuration> attempts(List<Word> words, @Nullable Tracer tracer) {
    return expressions
        .in(words, false)
        .flatMap(special -> withExpressions(special, tracer))
        .or(() -> accepted(parser.run(words, tracer)))
        .or(() -> beam > 1 && !filter.isFull() ? retry(words, tracer) : Optional.empty())
        .or(() -> expressions.in(words, true).flatMap(special -> withExpressions(special, tracer)));
  }

  /** The filter knows a word by its place, so it forgets these before and after. */
  private Optional<Configuration> withExpressions(List<Word> words, @Nullable Tracer tracer) {
    note(tracer, "try with the grammar's idioms and entries of several words");
    filter.clear();
    Optional<Configuration> found = accepted(parser.run(words, tracer));
    if (found.isEmpty()) {
      note(tracer, "go on without them");
      filter.clear();
    }
    return found;
  }

  /** Each attempt has the signs of those before. After the first, they doubt the supertagger. */
  private Optional<Configuration> retry(List<Word> first, @Nullable Tracer tracer) {
    int width = parser.affordable(WIDENING * beam, first);
    Optional<Configuration> found = withBeam(width, first, tracer);
    if (found.isPresent() || filter.isFull()) {
      return found;
    }
    List<Word> words = readings.withMoreReadings(first);
    int widest = parser.affordable(patience * BUDGET * beam / words.size(), words);
    boolean isShort = words.size() <= patience * MAX_SHORT;
    filter.setLoose(words.size() <= MAX_SHORT);
    // A beam that is not half as wide again would find little that is new.
    while (isShort && found.isEmpty() && 2 * widest >= 3 * width) {
      width = Math.min(widest, WIDENING * width);
      found = withBeam(width, words, tracer);
    }
    if (found.isPresent() || words.size() > Repair.MAX_ITEMS) {
      return found;
    }
    Configuration guide = parser.plain().run(words, null);
    int rounds = Math.max(patience, words.size() <= MAX_SECOND_CHART ? 2 : 1);
    for (int round = 1; found.isEmpty() && round <= rounds && !filter.isFull(); round++) {
      int cell = (2 * round - 1) * CELL;
      note(tracer, "try again with a chart of " + cell + " edges to a span");
      found = repair.search(guide, cell, round);
      if (tracer != null) {
        found.ifPresent(last -> tracer.trace(last, List.of()));
      }
    }
    return found;
  }

  private Optional<Configuration> withBeam(int width, List<Word> words, @Nullable Tracer tracer) {
    note(tracer, "try again with a beam of " + width);
    Configuration last = parser.beamSearch(width).run(words);
    if (tracer != null) {
      tracer.trace(last, List.of());
    }
    return accepted(last);
  }

  private static Optional<Configuration> accepted(Configuration last) {
    return last.isAccepted() ? Optional.of(last) : Optional.empty();
  }

  private static void note(@Nullable Tracer tracer, String note) {
    if (tracer != null) {
      tracer.note(note);
    }
  }
}
