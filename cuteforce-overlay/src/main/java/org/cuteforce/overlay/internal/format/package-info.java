/** Writes overlay trees. */
@NullMarked
package org.cuteforce.overlay.internal.format;

import org.jspecify.annotations.NullMarked;
