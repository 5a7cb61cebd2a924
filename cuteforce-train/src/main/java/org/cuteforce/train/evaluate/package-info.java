/** Measures of accuracy. */
@NullMarked
package org.cuteforce.train.evaluate;

import org.jspecify.annotations.NullMarked;
