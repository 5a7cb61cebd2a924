/** Finds the base phrases of a sentence: flat, non-overlapping chunks. */
@NullMarked
package org.cuteforce.chunk;

import org.jspecify.annotations.NullMarked;
