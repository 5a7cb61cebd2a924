/** Tools for those who maintain the embedded models. */
@NullMarked
package org.cuteforce.train.internal;

import org.jspecify.annotations.NullMarked;
