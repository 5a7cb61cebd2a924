package org.cuteforce.overlay.internal.notation;

/**
 * Bounds the time and memory of one compilation. Classes, conditions and tests are written out
 * wherever they are used, so a grammar can be far larger than its files.
 */
final class Budget {
  private static final long MAX_PARTS = 5_000_000;

  private long spent;

  /** Counts the parts that a symbol is about to stand for. */
  void spend(long parts, Symbol at) {
    spent += parts;
    if (spent > MAX_PARTS) {
      throw at.mistake("written out, the grammar has more than " + MAX_PARTS + " parts");
    }
  }
}
