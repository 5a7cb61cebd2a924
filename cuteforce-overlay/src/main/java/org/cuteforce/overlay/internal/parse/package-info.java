/** The control mechanism, its output networks, and the trees that are read off them. */
@NullMarked
package org.cuteforce.overlay.internal.parse;

import org.jspecify.annotations.NullMarked;
