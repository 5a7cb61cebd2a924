package org.cuteforce.entity.internal;

import java.util.List;

/**
 * All that coreference takes from one sentence. Immutable.
 *
 * @param all its mentions by their first tokens, and an outer one before those in it
 * @param marks its quotation marks, in order
 */
public record Markables(List<Markable> all, List<Mark> marks) {
  /** A quotation mark. */
  record Mark(int word, boolean isDouble, boolean opens) {}
}
