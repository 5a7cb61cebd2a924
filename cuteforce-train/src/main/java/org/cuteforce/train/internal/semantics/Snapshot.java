package org.cuteforce.train.internal.semantics;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import org.cuteforce.grammar.internal.unify.Hierarchy;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.cuteforce.mrs.internal.compose.Values;

/**
 * How some nodes stand to each other at one moment.
 *
 * @param classes by field and node, a number that is the same where the field's node is; -1 if it
 *     has none. The sort's node is the variable itself
 * @param values what is known of each
 */
@SuppressWarnings("ArrayRecordComponent")
record Snapshot(short[][] classes, long[] values) {
  static Snapshot of(IntList nodes, Unifier unifier, FieldTypes types) {
    short[][] classes = new short[Values.FIELDS][nodes.size()];
    long[] values = new long[nodes.size()];
    Int2IntMap seen = new Int2IntOpenHashMap();
    // Reading a field may unfold a node, which changes its identity, so the variables come last.
    for (int field = Values.FIELDS - 1; field >= 0; field--) {
      seen.clear();
      for (int i = 0; i < values.length; i++) {
        int node = types.node(unifier, nodes.getInt(i), field);
        values[i] |= Values.pack(field, types.value(unifier, node, field));
        int first = node == Hierarchy.NONE ? -1 : seen.getOrDefault(unifier.identity(node), i);
        if (first == i) {
          seen.put(unifier.identity(node), i);
        }
        classes[field][i] = (short) first;
      }
    }
    return new Snapshot(classes, values);
  }
}
