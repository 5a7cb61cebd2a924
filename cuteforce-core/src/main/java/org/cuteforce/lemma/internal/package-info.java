/** The lemmatizer that the dependencies and the facts share. Not part of the API. */
@NullMarked
package org.cuteforce.lemma.internal;

import org.jspecify.annotations.NullMarked;
