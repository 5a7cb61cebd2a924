/** Turns definitions into an image, and keeps images in a cache. */
@NullMarked
package org.cuteforce.grammar.internal.compile;

import org.jspecify.annotations.NullMarked;
