package org.cuteforce.model.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** An open-addressed map from 64-bit keys to numbers that are not negative. Immutable. */
public final class Index {
  /** What {@link #get} returns for a key that is not in the map. */
  public static final int ABSENT = -1;

  /** Each slot holds the upper half of a mixed key, and the value plus one. */
  private final long[] slots;

  private Index(long[] slots) {
    this.slots = slots;
  }

  /** Maps each key to the value at the same position. */
  public static Index of(long[] keys, int[] values) {
    return filled(new long[Integer.highestOneBit(3 * keys.length + 1)], keys, values);
  }

  /** Returns how many more keys {@link #with} takes. */
  public int room() {
    return (int)
        Math.max(0, Arrays.stream(slots).filter(slot -> slot == 0).count() - slots.length / 8 - 1);
  }

  /** Returns this map with further keys, which are numbered from some value on. */
  public Index with(long[] keys, int first) {
    if (keys.length > room()) {
      throw new IllegalArgumentException("no room for " + keys.length + " more keys");
    }
    return filled(slots.clone(), keys, IntStream.range(first, first + keys.length).toArray());
  }

  private static Index filled(long[] slots, long[] keys, int[] values) {
    for (int i = 0; i < keys.length; i++) {
      long mixed = Hashing.mix(keys[i]);
      int index = home(mixed, slots.length);
      while (slots[index] != 0) {
        index = (index + 1) & (slots.length - 1);
      }
      slots[index] = (mixed & 0xFFFFFFFF00000000L) | (values[i] + 1L);
    }
    return new Index(slots);
  }

  /** Maps each key to its position. */
  public static Index of(long[] keys) {
    int[] positions = new int[keys.length];
    Arrays.setAll(positions, i -> i);
    return of(keys, positions);
  }

  public static Index read(ModelInput in) {
    long[] slots = in.readLongs();
    int free = 0;
    while (free < slots.length && slots[free] != 0) {
      free++;
    }
    ModelInput.require(Integer.bitCount(slots.length) == 1, "a power of two as an index's size");
    ModelInput.require(free < slots.length, "a free slot, at which a search ends");
    return new Index(slots);
  }

  public void write(ModelOutput out) {
    out.write(slots);
  }

  public int get(long key) {
    long mixed = Hashing.mix(key);
    for (int index = home(mixed, slots.length); ; index = (index + 1) & (slots.length - 1)) {
      long slot = slots[index];
      if (slot == 0 || (slot ^ mixed) >>> 32 == 0) {
        return (int) slot - 1;
      }
    }
  }

  /**
   * Puts the numbers of those keys that are in the map at the start of an array, and counts them.
   */
  public int getAll(long[] keys, int[] numbers) {
    // No branch waits for these slots, so the processor fetches them all at once.
    long homes = 0;
    for (long key : keys) {
      homes |= slots[home(Hashing.mix(key), slots.length)];
    }
    int count = 0;
    for (int i = 0; i < keys.length && homes != 0; i++) {
      int number = get(keys[i]);
      numbers[count] = number;
      count += number == ABSENT ? 0 : 1;
    }
    return count;
  }

  private static int home(long mixed, int size) {
    return (int) (mixed >>> 12) & (size - 1);
  }
}
