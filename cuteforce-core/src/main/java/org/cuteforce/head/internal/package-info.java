/** The heads on an encoder of tokens. Not part of the API. */
@NullMarked
package org.cuteforce.head.internal;

import org.jspecify.annotations.NullMarked;
