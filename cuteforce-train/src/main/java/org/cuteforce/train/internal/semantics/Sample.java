package org.cuteforce.train.internal.semantics;

import org.cuteforce.mrs.internal.compose.Recipe;
import org.cuteforce.mrs.internal.compose.Template;

/**
 * One application of a rule, as the unifier did it.
 *
 * @param own what the rule adds, with a cell for each place in it
 * @param ports the daughters' slots and the rule's cells, numbered as in {@link Recipe}, and then
 *     the mother's slots from {@link #MOTHER}
 * @param before the daughters' slots, which come first among the ports
 */
@SuppressWarnings("ArrayRecordComponent")
record Sample(Template own, short[] ports, Snapshot before, Snapshot after) {
  static final int OWN = 2 * Slots.COUNT;
  static final int MOTHER = 3 * Slots.COUNT;
}
