/**
 * A derivation's view of its tokens, and the dependencies that its heads imply. Not part of the
 * API.
 */
@NullMarked
package org.cuteforce.syntax.internal;

import org.jspecify.annotations.NullMarked;
