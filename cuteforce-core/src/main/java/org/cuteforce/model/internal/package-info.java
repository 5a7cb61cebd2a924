/** Linear models over hashed features, and the file that holds them. Not part of the API. */
@NullMarked
package org.cuteforce.model.internal;

import org.jspecify.annotations.NullMarked;
