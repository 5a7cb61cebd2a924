/** The learned stage from a derivation to Universal Dependencies. */
@NullMarked
package org.cuteforce.ud.internal;

import org.jspecify.annotations.NullMarked;
