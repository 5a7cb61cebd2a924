/** Minimal Recursion Semantics: the meaning that a grammar gives to a sentence. */
@NullMarked
package org.cuteforce.mrs;

import org.jspecify.annotations.NullMarked;
