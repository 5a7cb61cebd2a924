/** CuteForce as a library. Start at {@link org.cuteforce.CuteForce}. */
@NullMarked
package org.cuteforce;

import org.jspecify.annotations.NullMarked;
