/** Tunes the chart parser's strategy. */
@NullMarked
package org.cuteforce.train.tuning;

import org.jspecify.annotations.NullMarked;
