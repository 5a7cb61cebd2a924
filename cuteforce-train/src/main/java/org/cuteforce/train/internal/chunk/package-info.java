/** Trains the chunker. Not part of the API. */
@NullMarked
package org.cuteforce.train.internal.chunk;

import org.jspecify.annotations.NullMarked;
