/** Constituents and dependencies over tokens, derived from a derivation. Not part of the API. */
@NullMarked
package org.cuteforce.format.internal;

import org.jspecify.annotations.NullMarked;
