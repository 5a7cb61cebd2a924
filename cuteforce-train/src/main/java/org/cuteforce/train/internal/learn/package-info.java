/** Learners for linear models. Not part of the API. */
@NullMarked
package org.cuteforce.train.internal.learn;

import org.jspecify.annotations.NullMarked;
