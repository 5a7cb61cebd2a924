/** Reads statements off a derivation, and ties each to its event among the facts. */
@NullMarked
package org.cuteforce.facts.internal.triples;

import org.jspecify.annotations.NullMarked;
