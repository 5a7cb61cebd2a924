/** Composes an MRS along a derivation, by learned recipes and without a grammar. */
@NullMarked
package org.cuteforce.mrs.internal.compose;

import org.jspecify.annotations.NullMarked;
