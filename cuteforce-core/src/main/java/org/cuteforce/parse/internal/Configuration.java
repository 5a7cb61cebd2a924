package org.cuteforce.parse.internal;

import java.util.List;
import org.cuteforce.tag.internal.Word;
import org.jspecify.annotations.Nullable;

/**
 * A state of the parser: the paper's (α, β, ι, π). The passive edge is the top of π, the edges
 * below it are α, and its end is ι. Each state remembers how it was reached, so going back costs
 * nothing. Immutable.
 *
 * @param buffer the sentence's lexical items
 * @param passive the edge being built; {@link Edge#NONE} before the first word
 * @param previous the state before, if any
 * @param transition what led here from the state before
 * @param score the sum of the oracle's scores so far
 */
public record Configuration(
    List<Word> buffer, Edge passive, @Nullable Configuration previous, int transition, long score) {
  /** The most unary rules in a row. The limit is what rules out loops. */
  public static final int MAX_UNITS = 4;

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

  /** Returns the top active edge, or {@link Edge#NONE}. */
  public Edge active() {
    return passive.below();
  }

  /** Returns the word that {@link Transition#ACTIVE} would take, or {@link Word#NONE}. */
  public Word nextWord() {
    return Word.at(buffer, passive.end);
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

  public boolean isAccepted() {
    return Transition.kind(transition) == Transition.ACCEPT;
  }
}
