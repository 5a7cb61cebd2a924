package org.cuteforce.model.internal;

/** The hash functions behind every key in a model. Stored models depend on their exact values. */
public final class Hashing {
  /** The state of {@link #next} before the first character. */
  public static final long START = 0xCBF29CE484222325L;

  private Hashing() {}

  /** Extends the hash of a string by one character. */
  public static long next(long hash, int character) {
    return (hash ^ character) * 0x100000001B3L;
  }

  /** Spreads every bit of a value over all bits of the result. */
  public static long mix(long value) {
    long mixed = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
    return (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
  }

  /** Returns a 32-bit digest of a hash. */
  public static int fold(long hash) {
    return (int) (mix(hash) >>> 32);
  }

  /** Returns one value that stands for an ordered pair. */
  public static int pair(int first, int second) {
    return Integer.rotateLeft(first * 0x9E3779B1, 13) + second;
  }

  /** Returns the hash of a whole string. */
  public static long of(String text) {
    long hash = START;
    for (int i = 0; i < text.length(); i++) {
      hash = next(hash, text.charAt(i));
    }
    return hash;
  }
}
