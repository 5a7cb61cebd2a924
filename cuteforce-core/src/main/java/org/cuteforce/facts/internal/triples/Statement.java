package org.cuteforce.facts.internal.triples;

/**
 * A predicate with all that depends on it, before that is dealt out to the columns.
 *
 * @param predicate the last verb; or what follows <i>be</i>; or an apposition
 * @param subject the subject of the clause
 * @param clause all else. Its relation ends in the predicate if that is a verb
 */
record Statement(Tree predicate, Part subject, Clause clause) {}
