/** Draws trees as SVG, and gathers the drawings in documents. */
@NullMarked
package org.cuteforce.format.internal.draw;

import org.jspecify.annotations.NullMarked;
