package org.cuteforce.mrs;

/**
 * The meaning of one derivation. Immutable.
 *
 * @param mrs its offsets count {@code char}s in the text of the sentence
 * @param rank the derivation's place among those of its sentence, from 0
 * @param validated whether a grammar built the MRS by unification; if not, it is predicted, or was
 *     brought
 */
public record Semantics(Mrs mrs, int rank, boolean validated) {}
