/** The chunker's model and search. Not part of the API. */
@NullMarked
package org.cuteforce.chunk.internal;

import org.jspecify.annotations.NullMarked;
