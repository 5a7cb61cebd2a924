package org.cuteforce.grammar.internal.unify;

/** Remembers recent greatest lower bounds, which are slow to find. Not thread-safe. */
final class Bounds {
  /** The bits of a type in an entry. A hierarchy must fit. */
  private static final int TYPE_BITS = 21;

  private static final int CACHE_BITS = 15;

  private final Signature signature;

  /** Two types, then their bound plus one. */
  private final long[] entries = new long[1 << CACHE_BITS];

  Bounds(Signature signature) {
    this.signature = signature;
  }

  /** Returns the greatest lower bound of two types or strings, or {@link Hierarchy#NONE}. */
  int of(int one, int other) {
    int late = Math.max(one, other);
    if (one == other || one + other == late) {
      return late; // The top type is 0.
    }
    if (signature.isString(late)) {
      return signature.glb(one, other);
    }
    long key = ((long) Math.min(one, other) << TYPE_BITS) | late;
    int place = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - CACHE_BITS));
    long entry = entries[place];
    if (entry >>> TYPE_BITS != key) {
      entry = (key << TYPE_BITS) | (signature.glb(one, other) + 1);
      entries[place] = entry;
    }
    return (int) (entry & ((1 << TYPE_BITS) - 1)) - 1;
  }
}
