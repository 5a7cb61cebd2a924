package org.cuteforce.parse.internal;

/**
 * The places in the sentence whose vectors the neural oracle sees. Stored models depend on them.
 */
public final class Slots {
  /**
   * The first so many are gaps between words, numbered from 0 to the length; the rest are words.
   */
  public static final int GAPS = 3;

  /** The number of slots. */
  public static final int COUNT = GAPS + 2;

  private Slots() {}

  /** Returns the place in a slot; -1 for the head of an edge that does not exist. */
  public static int place(int slot, Configuration state) {
    return switch (slot) {
      case 0 -> state.position();
      case 1 -> state.passive().start;
      case 2 -> state.active().start;
      case 3 -> state.passive().headPosition;
      default -> state.active().headPosition;
    };
  }
}
