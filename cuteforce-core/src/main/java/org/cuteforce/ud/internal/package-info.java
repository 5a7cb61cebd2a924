/** Reads valid Universal Dependencies off the encoder's vectors. */
@NullMarked
package org.cuteforce.ud.internal;

import org.jspecify.annotations.NullMarked;
