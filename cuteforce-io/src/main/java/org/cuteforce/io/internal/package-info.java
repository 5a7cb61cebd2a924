/** Tests on bytes that the decoder needs. Not part of the API. */
@NullMarked
package org.cuteforce.io.internal;

import org.jspecify.annotations.NullMarked;
