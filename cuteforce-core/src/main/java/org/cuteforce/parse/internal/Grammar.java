package org.cuteforce.parse.internal;

import org.cuteforce.lexicon.internal.Supertags;

/**
 * The names that derivations are built from.
 *
 * @param supertags the lexical types and lexical rules
 * @param rules the constructions
 */
public record Grammar(Supertags supertags, Rules rules) {}
