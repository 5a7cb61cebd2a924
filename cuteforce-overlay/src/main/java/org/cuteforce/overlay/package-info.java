/** The overlay parser: ATN networks over chunks, steered by preferences of -1, 0 and +1. */
@NullMarked
package org.cuteforce.overlay;

import org.jspecify.annotations.NullMarked;
