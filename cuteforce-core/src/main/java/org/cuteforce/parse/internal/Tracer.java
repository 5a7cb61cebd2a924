package org.cuteforce.parse.internal;

import java.util.List;
import java.util.Locale;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;

/**
 * Tells how a parse went. States remember their history, so it replays them afterwards, and the
 * searches pay nothing for being traceable.
 */
public final class Tracer {
  private static final int MAX_VETOES = 2;

  private final TransitionSystem system;
  private final TransitionSystem unrestricted;
  private final float unit;
  private final Candidates permitted;
  private final Candidates all;
  private final StringBuilder out;

  /** Appends to {@code out}. */
  public Tracer(TransitionSystem system, float unit, StringBuilder out) {
    this.out = out;
    this.system = system;
    this.unit = unit;
    Rules rules = system.grammar().rules();
    unrestricted = new TransitionSystem(system.grammar(), system.oracle(), new Unrestricted(rules));
    permitted = new Candidates(rules);
    all = new Candidates(rules);
  }

  /** Adds each attempt in the order in which it was made. */
  public void trace(Configuration result, List<Backtrack> backtracks) {
    int told = 0;
    for (Backtrack backtrack : backtracks) {
      tell(backtrack.failure(), told);
      fail(backtrack.failure());
      Configuration resumed = backtrack.resumed();
      out.append("backtrack to step ").append(resumed.steps());
      out.append(", one of ").append(backtrack.candidates()).append(" candidates\n");
      told = resumed.steps() - 1;
    }
    if (!backtracks.isEmpty()
        && !result.descendsFrom(backtracks.get(backtracks.size() - 1).resumed())) {
      told = backtracks.get(0).failure().steps();
      out.append("give up, and return to the first failure\n");
    }
    tell(result, told);
    if (!result.isAccepted()) {
      fail(result);
    }
  }

  /** Adds a line between two searches. */
  public void note(String line) {
    out.append(line).append('\n');
  }

  private void tell(Configuration last, int from) {
    for (Configuration state : last.path().subList(from, last.steps())) {
      Configuration before = state.previous();
      out.append(String.format(Locale.ROOT, "%4d ", state.steps()));
      if (!system.rank(before, permitted, Integer.MAX_VALUE)) {
        out.append(name(before, state.transition())).append(", past a dead end\n");
        continue;
      }
      int taken = permitted.indexOf(state.transition());
      append(before, permitted, taken);
      int rival = permitted.bestExcept(taken, -1);
      if (rival >= 0) {
        out.append("  over ");
        append(before, permitted, rival);
      }
      appendVetoes(before, permitted.score(taken));
      out.append('\n');
    }
  }

  private void fail(Configuration state) {
    out.append("failure after step ").append(state.steps());
    permitted.clear();
    appendVetoes(state, Integer.MIN_VALUE);
    out.append('\n');
  }

  /** Names the best transitions that scored above {@code floor} but were not permitted. */
  private void appendVetoes(Configuration state, int floor) {
    unrestricted.rank(state, all);
    int named = 0;
    for (int i = all.best(); i >= 0 && all.score(i) > floor && named < MAX_VETOES; i = all.best()) {
      if (permitted.indexOf(all.transition(i)) < 0) {
        out.append(named++ == 0 ? "  vetoed " : ", ");
        append(state, all, i);
      }
      all.setScore(i, Integer.MIN_VALUE);
    }
  }

  private void append(Configuration state, Candidates candidates, int index) {
    out.append(name(state, candidates.transition(index)));
    out.append(" [").append(Math.round(candidates.score(index) * unit)).append(']');
  }

  private String name(Configuration state, int transition) {
    Transition kind = Transition.kind(transition);
    int argument = Transition.argument(transition);
    return switch (kind) {
      case ACTIVE -> kind + " " + reading(state.nextWord(), argument);
      case UNIT, PASSIVE -> kind + " " + system.grammar().rules().name(argument);
      case ACCEPT -> kind.name();
    };
  }

  private String reading(Word word, int rank) {
    Supertags supertags = system.grammar().supertags();
    int tag = word.readings.get(rank).tag();
    StringBuilder text = new StringBuilder();
    word.form
        .codePoints()
        .map(c -> Character.isISOControl(c) ? '?' : c)
        .forEach(text::appendCodePoint);
    text.append('/').append(supertags.typeName(tag));
    supertags.rules(tag).forEach(rule -> text.append('+').append(rule));
    return text.toString();
  }
}
