package org.cuteforce.parse.internal;

import java.util.Arrays;
import java.util.List;
import org.cuteforce.lexicon.internal.Word;
import org.jspecify.annotations.Nullable;

/**
 * A state of the parser: the paper's (α, β, ι, π). The passive edge is the top of π, the edges
 * below it are α, and its end is ι. Each state remembers how it was reached, so going back costs
 * nothing. Immutable, and equal only to itself.
 */
public final class Configuration {
  /** The most unary rules in a row. The limit is what rules out loops. */
  public static final int MAX_UNITS = 4;

  private final List<Word> buffer;
  private final Edge passive;
  private final @Nullable Configuration previous;
  private final int transition;
  private final int steps;
  private final long score;

  private Configuration(
      List<Word> buffer,
      Edge passive,
      @Nullable Configuration previous,
      int transition,
      long score) {
    this.buffer = buffer;
    this.passive = passive;
    this.previous = previous;
    this.transition = transition;
    this.steps = previous == null ? 0 : previous.steps + 1;
    this.score = score;
  }

  /** Returns the state before the first word. */
  public static Configuration initial(List<Word> buffer) {
    return new Configuration(buffer, Edge.NONE, null, Transition.ACTIVE.with(0), 0);
  }

  /** Returns the state after a transition, whose preconditions must hold. */
  public Configuration apply(int next, int points, Grammar grammar) {
    int argument = Transition.argument(next);
    Edge edge =
        switch (Transition.kind(next)) {
          case ACTIVE -> new Edge(passive, nextWord(), nextWord().readings.get(argument), grammar);
          case UNIT -> new Edge(argument, passive, null, grammar);
          case PASSIVE -> new Edge(argument, active(), passive, grammar);
          case ACCEPT -> passive;
        };
    return new Configuration(buffer, edge, this, next, score + points);
  }

  /** Returns whether a transition's preconditions hold, whatever the constraint. */
  public boolean allows(Transition kind) {
    return switch (kind) {
      case ACTIVE -> passive.end < buffer.size();
      case UNIT -> !passive.isNone() && passive.units < MAX_UNITS;
      case PASSIVE -> !active().isNone();
      case ACCEPT -> passive.end == buffer.size() && !passive.isNone() && active().isNone();
    };
  }

  /** Returns the sentence's lexical items. */
  public List<Word> buffer() {
    return buffer;
  }

  /** Returns the edge being built; {@link Edge#NONE} before the first word. */
  public Edge passive() {
    return passive;
  }

  /** Returns the number of words read: the paper's ι. */
  public int position() {
    return passive.end;
  }

  /** Returns the top active edge, or {@link Edge#NONE}. */
  public Edge active() {
    return passive.below();
  }

  /** Returns the word that {@link Transition#ACTIVE} would take, or {@link Word#NONE}. */
  public Word nextWord() {
    return Word.at(buffer, passive.end);
  }

  /** Returns the state before; the initial state is its own. */
  public Configuration previous() {
    return previous == null ? this : previous;
  }

  /** Returns the transition that led here. */
  public int transition() {
    return transition;
  }

  /** Returns the number of transitions so far. */
  public int steps() {
    return steps;
  }

  /** Returns the sum of the oracle's scores so far. */
  public long score() {
    return score;
  }

  /** Returns the states after each transition so far, this one last. */
  public List<Configuration> path() {
    Configuration[] path = new Configuration[steps];
    for (Configuration state = this; state.steps > 0; state = state.previous()) {
      path[state.steps - 1] = state;
    }
    return Arrays.asList(path);
  }

  /** Returns whether a state is this one, or one on the way here. */
  public boolean descendsFrom(Configuration ancestor) {
    Configuration state = this;
    while (state.steps > ancestor.steps) {
      state = state.previous();
    }
    return state == ancestor;
  }

  /** Returns whether another search reached a state by the same transitions. */
  public boolean hasSameTransitions(Configuration other) {
    Configuration ours = this;
    Configuration theirs = other;
    while (ours.steps > 0 && ours.transition == theirs.transition) {
      ours = ours.previous();
      theirs = theirs.previous();
    }
    return steps == other.steps && ours.steps == 0;
  }

  public boolean isAccepted() {
    return Transition.kind(transition) == Transition.ACCEPT;
  }
}
