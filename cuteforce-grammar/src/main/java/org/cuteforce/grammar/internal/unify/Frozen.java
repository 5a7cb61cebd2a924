package org.cuteforce.grammar.internal.unify;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Looks into frozen structures, without thawing them. */
public final class Frozen {
  private Frozen() {}

  /** Returns how far from its root a frozen structure has the leaves of a type. */
  public static int[] find(Signature signature, int[] frozen, int type) {
    IntStream.Builder distances = IntStream.builder();
    for (int at = 1; at < 1 + frozen[0]; ) {
      if (frozen[at] == Heap.leafCell(type)) {
        distances.add(at - 1 - frozen[0]);
      }
      at += 1 + (Heap.isFull(frozen[at]) ? signature.features(Heap.type(frozen[at])).length : 0);
    }
    return distances.build().toArray();
  }

  /** Returns the types of the nodes in a frozen structure, apart from its root. */
  public static int[] typesIn(Signature signature, int[] frozen) {
    int[] types = new int[frozen.length];
    int count = 0;
    for (int at = 1; at < 1 + frozen[0]; ) {
      int type = Heap.type(frozen[at]);
      types[count++] = type;
      at += 1 + (Heap.isFull(frozen[at]) ? signature.features(type).length : 0);
    }
    return Arrays.copyOf(types, count);
  }
}
