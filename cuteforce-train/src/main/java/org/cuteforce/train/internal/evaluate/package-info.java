/** Measures of accuracy. */
@NullMarked
package org.cuteforce.train.internal.evaluate;

import org.jspecify.annotations.NullMarked;
