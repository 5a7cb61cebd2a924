package org.cuteforce.parse.internal;

import java.util.Arrays;
import org.cuteforce.lexicon.internal.Reading;

/** The transitions that are open in one state, with their scores. Reused, and not thread-safe. */
public final class Candidates {
  private final int[] transitions;
  private final int[] scores;
  private int size;

  /** Creates room for every transition. */
  public Candidates(Rules rules) {
    transitions = new int[rules.size() + Reading.MAX_RETRY_COUNT + 2];
    scores = new int[transitions.length];
  }

  public void clear() {
    size = 0;
  }

  public void add(int transition) {
    add(transition, 0);
  }

  void add(int transition, int score) {
    scores[size] = score;
    transitions[size++] = transition;
  }

  /** Adds the transitions in a range of an array. */
  void addAll(int[] source, int from, int to) {
    for (int i = from; i < to; i++) {
      add(source[i]);
    }
  }

  /** Does so for unary rules, whose place is before the binary ones. None has a score yet. */
  void addUnary(int[] source, int from, int to) {
    int place = size;
    for (; place > 0 && Transition.kind(transitions[place - 1]) == Transition.PASSIVE; place--) {
      transitions[place - 1 + to - from] = transitions[place - 1];
    }
    System.arraycopy(source, from, transitions, place, to - from);
    Arrays.fill(scores, size, size + to - from, 0);
    size += to - from;
  }

  /** Adds {@link Transition#ACTIVE} for each reading of the next word. */
  public void addReadings(Configuration configuration) {
    for (int rank = 0; rank < configuration.nextWord().readings.size(); rank++) {
      add(Transition.ACTIVE.with(rank));
    }
  }

  /** Drops the best transitions that a constraint does not confirm, until {@code count} are. */
  void confirm(Constraint constraint, Configuration state, int count) {
    int confirmed = 0;
    while (confirmed < Math.min(count, size)) {
      int best = confirmed;
      for (int i = confirmed + 1; i < size; i++) {
        best = scores[i] > scores[best] ? i : best;
      }
      swap(best, constraint.confirms(state, transitions[best]) ? confirmed++ : --size);
    }
    size = confirmed;
  }

  private void swap(int one, int other) {
    int transition = transitions[one];
    int score = scores[one];
    transitions[one] = transitions[other];
    scores[one] = scores[other];
    transitions[other] = transition;
    scores[other] = score;
  }

  public int size() {
    return size;
  }

  public int transition(int index) {
    return transitions[index];
  }

  public int score(int index) {
    return scores[index];
  }

  public void setScore(int index, int score) {
    scores[index] = score;
  }

  /** Returns the index of a transition, or -1. */
  public int indexOf(int transition) {
    for (int i = 0; i < size; i++) {
      if (transitions[i] == transition) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the index of the highest score, the first among equals; -1 if there is none. */
  public int best() {
    return bestExcept(-1, -1);
  }

  /** Returns the index of the highest score apart from two indexes; -1 if there is none. */
  public int bestExcept(int one, int another) {
    int best = -1;
    for (int i = 0; i < size; i++) {
      if (i != one && i != another && (best < 0 || scores[i] > scores[best])) {
        best = i;
      }
    }
    return best;
  }
}
