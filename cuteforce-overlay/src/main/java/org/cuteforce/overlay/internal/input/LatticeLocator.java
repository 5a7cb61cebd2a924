package org.cuteforce.overlay.internal.input;

import java.util.List;

/** Builds the locator of a lattice, which has no punctuation. */
public final class LatticeLocator {
  private LatticeLocator() {}

  /** Takes the likeliest word after each position. */
  public static Locator of(List<Word> after, List<Word> before) {
    return new Locator(after, new Pairs(after.size()), new Pairs(after.size()));
  }
}
