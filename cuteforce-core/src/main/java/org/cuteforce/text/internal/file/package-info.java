/** Reading the files that people write. */
@NullMarked
package org.cuteforce.text.internal.file;

import org.jspecify.annotations.NullMarked;
