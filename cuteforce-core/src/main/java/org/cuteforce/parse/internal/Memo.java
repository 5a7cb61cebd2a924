package org.cuteforce.parse.internal;

import java.util.Arrays;
import org.cuteforce.model.internal.Hashing;

/** A growing table from keys that are not negative to numbers. Not thread-safe. */
final class Memo {
  /** What {@link #get} returns for a key that has no number. */
  static final int ABSENT = Integer.MIN_VALUE;

  private static final int INITIAL_SLOTS = 1 << 11;

  /** The complement of each key, so that 0 is a free slot, and then its number. */
  private long[] cells = new long[2 * INITIAL_SLOTS];

  private int size;

  void clear() {
    if (cells.length > 2 * INITIAL_SLOTS) {
      cells = new long[2 * INITIAL_SLOTS];
    } else {
      Arrays.fill(cells, 0);
    }
    size = 0;
  }

  int get(long key) {
    int place = find(key);
    return cells[place] == 0 ? ABSENT : (int) cells[place + 1];
  }

  boolean contains(long key) {
    return cells[find(key)] != 0;
  }

  /** Makes sure that a key is there, for a table that is only a set. */
  void add(long key) {
    if (!contains(key)) {
      put(key, 0);
    }
  }

  /** Adds a key that is absent. */
  void put(long key, int number) {
    if (4 * ++size > cells.length) {
      long[] old = cells;
      cells = new long[4 * old.length];
      for (int i = 0; i < old.length; i += 2) {
        if (old[i] != 0) {
          System.arraycopy(old, i, cells, find(~old[i]), 2);
        }
      }
    }
    int place = find(key);
    cells[place] = ~key;
    cells[place + 1] = number;
  }

  private int find(long key) {
    int mask = cells.length - 2;
    int place = (int) Hashing.mix(key) & mask;
    while (cells[place] != 0 && cells[place] != ~key) {
      place = (place + 2) & mask;
    }
    return place;
  }
}
