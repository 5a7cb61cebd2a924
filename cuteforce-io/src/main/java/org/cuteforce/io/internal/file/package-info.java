/** Reading the files that people write. */
@NullMarked
package org.cuteforce.io.internal.file;

import org.jspecify.annotations.NullMarked;
