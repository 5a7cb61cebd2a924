package org.cuteforce.format.internal;

import org.cuteforce.derivation.Derivation;

/** Tells where the MRS of a derivation comes from. */
public final class Provenance {
  private Provenance() {}

  /** Returns whether neither a grammar nor a treebank vouches for it. */
  public static boolean isPredicted(Derivation derivation) {
    return !derivation.validated() && !derivation.mode().equals("gold");
  }
}
