/** Trains the accurate model's network. Not part of the API. */
@NullMarked
package org.cuteforce.train.internal.network;

import org.jspecify.annotations.NullMarked;
