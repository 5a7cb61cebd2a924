package org.cuteforce.facts;

import java.util.List;

/**
 * The statements of one sentence. Immutable.
 *
 * @param rows the statements in the order of their relations
 * @param cutShort whether some are missing, as they or the facts are more than {@link
 *     Facts#MAX_ROWS}
 */
public record Triples(List<Triple> rows, boolean cutShort) {
  /** Those of a sentence without semantics. */
  public static final Triples NONE = new Triples(List.of(), false);

  /** Copies the rows. */
  public Triples {
    rows = List.copyOf(rows);
  }

  /** Returns these statements with their events numbered after so many others. */
  public Triples after(int events) {
    return events == 0
        ? this
        : new Triples(rows.stream().map(triple -> triple.after(events)).toList(), cutShort);
  }
}
