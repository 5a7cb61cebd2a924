/** The names in a sentence. */
@NullMarked
package org.cuteforce.name;

import org.jspecify.annotations.NullMarked;
