/**
 * Trees in the style of the Penn Treebank, from a derivation or from dependencies. Not part of the
 * API.
 */
@NullMarked
package org.cuteforce.penn.internal;

import org.jspecify.annotations.NullMarked;
