package org.cuteforce.model.internal;

import java.util.Arrays;

/**
 * Gives each of a fixed set of keys a slot of its own, in constant time and without a branch. Keys
 * fall into small buckets, and each bucket stores the first <i>pilot</i> that sends all its keys to
 * free slots. Any other key gets some slot, too. Immutable.
 */
@SuppressWarnings("ArrayRecordComponent")
record PerfectHash(short[] pilots, int size) {
  /** The share of the slots that hold a key. */
  static final double LOAD = 0.95;

  static final int KEYS_IN_A_BUCKET = 4;

  private static final int MAX_PILOT = 0xFFFF;

  /** Places distinct, well-mixed keys. */
  static PerfectHash of(long[] keys) {
    for (int size = (int) (keys.length / LOAD) + 1; ; size += size / 16 + 1) {
      PerfectHash hash = new PerfectHash(new short[keys.length / KEYS_IN_A_BUCKET + 1], size);
      if (hash.place(keys)) {
        return hash;
      }
    }
  }

  static PerfectHash read(ModelInput in) {
    short[] pilots = in.readShorts();
    ModelInput.require(pilots.length > 0, "a bucket");
    return new PerfectHash(pilots, in.readInt());
  }

  void write(ModelOutput out) {
    out.write(pilots);
    out.write(size);
  }

  int slot(long key) {
    return slot(key, pilot(key));
  }

  short pilot(long key) {
    return pilots[bucket(key)];
  }

  private int bucket(long key) {
    return (int) (((key >>> 32) * pilots.length) >>> 32);
  }

  int slot(long key, short pilot) {
    long mixed = (key ^ (pilot * 0x9E3779B97F4A7C15L)) * 0xD6E8FEB86659FD93L;
    return (int) (((mixed >>> 32) * size) >>> 32);
  }

  /** Finds the pilots, for the largest buckets first, while there is still room. */
  private boolean place(long[] keys) {
    long[][] buckets = new long[pilots.length][0];
    for (long key : keys) {
      long[] grown = Arrays.copyOf(buckets[bucket(key)], buckets[bucket(key)].length + 1);
      grown[grown.length - 1] = key;
      buckets[bucket(key)] = grown;
    }
    Arrays.sort(buckets, (a, b) -> b.length - a.length);
    boolean[] taken = new boolean[size];
    for (long[] bucket : buckets) {
      int pilot = 0;
      while (!take(bucket, (short) pilot, taken)) {
        if (++pilot > MAX_PILOT) {
          return false;
        }
      }
      if (bucket.length > 0) {
        pilots[bucket(bucket[0])] = (short) pilot;
      }
    }
    return true;
  }

  private boolean take(long[] bucket, short pilot, boolean[] taken) {
    for (int i = 0; i < bucket.length; i++) {
      if (taken[slot(bucket[i], pilot)]) {
        for (int j = 0; j < i; j++) {
          taken[slot(bucket[j], pilot)] = false;
        }
        return false;
      }
      taken[slot(bucket[i], pilot)] = true;
    }
    return true;
  }
}
