/** The encoder, which gives each word a vector in its context. Not part of the API. */
@NullMarked
package org.cuteforce.encoder.internal;

import org.jspecify.annotations.NullMarked;
