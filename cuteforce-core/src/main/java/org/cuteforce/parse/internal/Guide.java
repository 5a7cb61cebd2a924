package org.cuteforce.parse.internal;

import java.util.ArrayList;
import java.util.List;

/** The tree that a {@link Repair} stays close to, or its fragments. Immutable. */
final class Guide {
  private final List<Edge> brackets = new ArrayList<>();
  private final Memo places = new Memo();

  Guide(Configuration last) {
    for (Configuration state : last.path()) {
      Edge edge = state.passive();
      if (Transition.kind(state.transition()) == Transition.PASSIVE) {
        brackets.add(edge);
      }
      places.add(UnificationFilter.place(edge.rule, edge.start, edge.end));
    }
  }

  /** Returns whether it has a rule over a span. */
  boolean has(int rule, int start, int end) {
    return places.contains(UnificationFilter.place(rule, start, end));
  }

  /** Returns how many of its brackets a span crosses. */
  int crossings(int start, int end) {
    int count = 0;
    for (Edge edge : brackets) {
      boolean fromLeft = edge.start < start && start < edge.end && edge.end < end;
      boolean fromRight = start < edge.start && edge.start < end && end < edge.end;
      count += fromLeft || fromRight ? 1 : 0;
    }
    return count;
  }
}
