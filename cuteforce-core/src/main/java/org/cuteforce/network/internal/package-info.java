/** The accurate model's weights, and the arithmetic that runs them. Not part of the API. */
@NullMarked
package org.cuteforce.network.internal;

import org.jspecify.annotations.NullMarked;
