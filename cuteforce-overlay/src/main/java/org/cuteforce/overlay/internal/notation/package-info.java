/** Reads the notation that grammars are written in, and compiles it. */
@NullMarked
package org.cuteforce.overlay.internal.notation;

import org.jspecify.annotations.NullMarked;
