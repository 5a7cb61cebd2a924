/** Finds the facts of a sentence in its semantics and its derivation. */
@NullMarked
package org.cuteforce.facts.internal;

import org.jspecify.annotations.NullMarked;
