/** A compiled grammar: networks, their conditions, and the preference tests. */
@NullMarked
package org.cuteforce.overlay.internal.atn;

import org.jspecify.annotations.NullMarked;
