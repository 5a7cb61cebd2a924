/** Learns to compose semantics by watching the unifier rebuild gold trees. */
@NullMarked
package org.cuteforce.train.internal.semantics;

import org.jspecify.annotations.NullMarked;
