package org.cuteforce.train.corpus;

import org.cuteforce.derivation.Derivation;

/**
 * A sentence of a treebank. Immutable.
 *
 * @param text the sentence
 * @param derivation its derivation, whose offsets count {@code char}s in the text
 */
public record GoldTree(String text, Derivation derivation) {}
