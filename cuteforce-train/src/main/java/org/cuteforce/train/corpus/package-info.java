/** Reads gold trees. */
@NullMarked
package org.cuteforce.train.corpus;

import org.jspecify.annotations.NullMarked;
