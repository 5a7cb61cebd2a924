/** Reads trees off parses, and puts the punctuation back. */
@NullMarked
package org.cuteforce.overlay.internal.tree;

import org.jspecify.annotations.NullMarked;
