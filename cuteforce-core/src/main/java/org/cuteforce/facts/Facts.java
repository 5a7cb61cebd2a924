package org.cuteforce.facts;

import java.util.List;

/**
 * The facts of one sentence. Immutable.
 *
 * @param rows the facts in the order of their predicates, those of one event together
 * @param cutShort whether the sentence has more than {@link #MAX_ROWS}, of which these are the
 *     first
 */
public record Facts(List<Fact> rows, boolean cutShort) {
  /** The most rows of a sentence. Lists multiply: 300 subjects of 300 verbs would give 90,000. */
  public static final int MAX_ROWS = 1000;

  /** Those of a sentence without semantics. */
  public static final Facts NONE = new Facts(List.of(), false);

  /** Copies the rows. */
  public Facts {
    rows = List.copyOf(rows);
  }

  /** Returns the events, in order. */
  public List<Event> events() {
    return rows.stream().map(Fact::event).distinct().toList();
  }

  /** Returns these facts with their events numbered after so many others. */
  public Facts after(int events) {
    return events == 0
        ? this
        : new Facts(rows.stream().map(fact -> fact.after(events)).toList(), cutShort);
  }
}
