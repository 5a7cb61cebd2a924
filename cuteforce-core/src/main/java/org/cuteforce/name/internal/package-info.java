/** Finds names in the encoder's vectors. */
@NullMarked
package org.cuteforce.name.internal;

import org.jspecify.annotations.NullMarked;
