package org.cuteforce.model.internal;

import java.util.Arrays;

/**
 * A map from keys to 52-bit values. A perfect hash gives each key one slot, whose low bits check
 * the key. A key that is absent passes the check once in 4,096 times, and then yields a stray
 * value, which linear models bear well. Immutable.
 */
@SuppressWarnings("ArrayRecordComponent")
record SlotTable(PerfectHash hash, long[] slots) {
  static final int CHECK_BITS = 12;

  private static final long CHECK = (1 << CHECK_BITS) - 1;

  /** Stores a range of two parallel arrays. The values leave their lowest bits free. */
  static SlotTable of(long[] keys, long[] values, int from, int to) {
    PerfectHash hash = PerfectHash.of(Arrays.copyOfRange(keys, from, to));
    long[] slots = new long[hash.size()];
    for (int i = from; i < to; i++) {
      slots[hash.slot(keys[i])] = values[i] | check(keys[i]);
    }
    return new SlotTable(hash, slots);
  }

  static SlotTable read(ModelInput in) {
    PerfectHash hash = PerfectHash.read(in);
    long[] slots = in.readLongs();
    ModelInput.require(slots.length > 0 && slots.length == hash.size(), "a slot for each hash");
    return new SlotTable(hash, slots);
  }

  void write(ModelOutput out) {
    hash.write(out);
    out.write(slots);
  }

  private static long check(long key) {
    return (key >>> 20) & CHECK;
  }

  /**
   * Looks up the first {@code count} keys. Appends the values found to the {@code start} values
   * that are there, and returns how many that makes. Lists the other keys in {@code missing}, which
   * may be {@code keys} itself.
   */
  int find(long[] keys, int count, long[] values, int start, long[] missing) {
    // The shorter a loop, the more of its cache misses are under way at once.
    for (int i = 0; i < count; i++) {
      values[start + i] = hash.pilot(keys[i]);
    }
    for (int i = 0; i < count; i++) {
      values[start + i] = hash.slot(keys[i], (short) values[start + i]);
    }
    for (int i = start; i < start + count; i++) {
      values[i] = slots[(int) values[i]];
    }
    int found = 0;
    for (int i = 0; i < count; i++) {
      long key = keys[i];
      long slot = values[start + i];
      values[start + found] = slot;
      missing[i - found] = key;
      found += (int) ((((slot & CHECK) ^ check(key)) - 1) >>> 63);
    }
    return start + found;
  }
}
