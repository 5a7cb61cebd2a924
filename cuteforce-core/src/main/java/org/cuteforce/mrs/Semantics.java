package org.cuteforce.mrs;

/**
 * The meaning of one derivation. Immutable.
 *
 * @param mrs its offsets count {@code char}s in the text of the sentence
 * @param rank the derivation's place among those of its sentence, from 0
 */
public record Semantics(Mrs mrs, int rank, Basis basis) {
  /** How far a meaning can be trusted. */
  public enum Basis {
    /** A grammar built it by unification. */
    VALIDATED,
    /** The model composed it, or the caller brought it. */
    PREDICTED,
    /**
     * The model composed it, where a grammar was asked and gave none. A format that cannot mark it
     * as predicted leaves it out.
     */
    FALLBACK
  }

  /** Returns whether a grammar built it. */
  public boolean validated() {
    return basis == Basis.VALIDATED;
  }
}
