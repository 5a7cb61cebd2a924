/** Reading the files that people write. */
@NullMarked
package org.cuteforce.io.internal;

import org.jspecify.annotations.NullMarked;
