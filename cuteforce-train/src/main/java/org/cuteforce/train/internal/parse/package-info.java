/** Trains the parser's oracles. Not part of the API. */
@NullMarked
package org.cuteforce.train.internal.parse;

import org.jspecify.annotations.NullMarked;
