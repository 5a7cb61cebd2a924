package org.cuteforce.facts;

import org.cuteforce.text.Token;

/**
 * One argument of a content word. Offsets count {@code char}s in the text of the sentence.
 * Immutable.
 *
 * @param lemma the predicate's lemma, such as <i>read</i>
 * @param sense the predicate as the grammar names it, such as {@code _read_v_1}
 * @param predicate where its word is
 * @param role {@code ARG1} for who acts or is described, {@code ARG2} and so on for the others, or
 *     the lemma of a preposition or a conjunction
 * @param head where the argument's main word is
 * @param phrase where the whole argument is
 * @param negated whether the sentence denies the predicate
 * @param asked whether it is in question
 * @param modal whether it is under a modal verb, such as <i>may</i>
 */
public record Fact(
    String lemma,
    String sense,
    Token predicate,
    String role,
    Token head,
    Token phrase,
    boolean negated,
    boolean asked,
    boolean modal) {}
