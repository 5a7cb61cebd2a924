/** Trains the POS tagger, the item finder and the supertagger. Not part of the API. */
@NullMarked
package org.cuteforce.train.internal.tag;

import org.jspecify.annotations.NullMarked;
