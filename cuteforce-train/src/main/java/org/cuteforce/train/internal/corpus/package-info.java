/** Readers for the data that models learn from. */
@NullMarked
package org.cuteforce.train.internal.corpus;

import org.jspecify.annotations.NullMarked;
