/** Learns where sentences end. */
@NullMarked
package org.cuteforce.train.internal.text;

import org.jspecify.annotations.NullMarked;
