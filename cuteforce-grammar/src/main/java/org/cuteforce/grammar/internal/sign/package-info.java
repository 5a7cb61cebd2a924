/** Builds the signs of words and phrases with a compiled grammar. */
@NullMarked
package org.cuteforce.grammar.internal.sign;

import org.jspecify.annotations.NullMarked;
