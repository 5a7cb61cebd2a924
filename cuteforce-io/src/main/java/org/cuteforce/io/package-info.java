/** Bytes to text, and the mistakes that a file can hold. */
@NullMarked
package org.cuteforce.io;

import org.jspecify.annotations.NullMarked;
