/** Reads the MRS off a sign, as ACE does. Not part of the API. */
@NullMarked
package org.cuteforce.grammar.internal.semantics;

import org.jspecify.annotations.NullMarked;
