/** The output formats. */
@NullMarked
package org.cuteforce.format;

import org.jspecify.annotations.NullMarked;
