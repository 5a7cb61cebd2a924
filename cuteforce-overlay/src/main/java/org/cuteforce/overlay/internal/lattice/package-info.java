/** Reads lattices of word hypotheses, and turns them into the chart parser's input. */
@NullMarked
package org.cuteforce.overlay.internal.lattice;

import org.jspecify.annotations.NullMarked;
