/** Builds the lemmatizer's table. Not part of the API. */
@NullMarked
package org.cuteforce.train.internal.lemma;

import org.jspecify.annotations.NullMarked;
