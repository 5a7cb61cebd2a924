package org.cuteforce.parse.internal;

import java.util.Arrays;

/**
 * The looks of the states that one step of a beam has met. Clearing costs nothing. Not thread-safe.
 */
final class Looks {
  /** Each look, below the number of the step that added it. */
  private long[] slots = new long[64];

  private long step = 1L << Integer.SIZE;
  private int size;

  void clear() {
    step += 1L << Integer.SIZE;
    if (step == 0) {
      Arrays.fill(slots, 0);
      step = 1L << Integer.SIZE;
    }
    size = 0;
  }

  boolean has(Configuration state) {
    long entry = entry(state);
    return slots[slotOf(entry)] == entry;
  }

  void add(Configuration state) {
    if (2 * ++size > slots.length) {
      long[] old = slots;
      slots = new long[2 * old.length];
      Arrays.stream(old).filter(this::isCurrent).forEach(entry -> slots[slotOf(entry)] = entry);
    }
    slots[slotOf(entry(state))] = entry(state);
  }

  private long entry(Configuration state) {
    return step | Integer.toUnsignedLong(state.passive().looks);
  }

  private boolean isCurrent(long entry) {
    return (entry ^ step) >>> Integer.SIZE == 0;
  }

  private int slotOf(long entry) {
    int slot = (int) entry & (slots.length - 1);
    while (slots[slot] != entry && isCurrent(slots[slot])) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
