/** Trains the stage that gives Universal Dependencies. */
@NullMarked
package org.cuteforce.train.internal.ud;

import org.jspecify.annotations.NullMarked;
