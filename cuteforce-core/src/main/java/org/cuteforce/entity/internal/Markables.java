package org.cuteforce.entity.internal;

import java.util.List;

/**
 * All that coreference takes from one sentence. Immutable.
 *
 * @param all its mentions by their first tokens, and an outer one before those in it
 * @param marks its quotation marks, in order
 * @param from where it begins in its text
 * @param to where it ends
 */
public record Markables(List<Markable> all, List<Mark> marks, long from, long to) {
  /** A quotation mark. */
  record Mark(int word, boolean isDouble, boolean opens) {}
}
