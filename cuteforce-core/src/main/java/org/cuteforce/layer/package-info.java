/** The name of a kind of result, and the place of a sentence in its document. */
@NullMarked
package org.cuteforce.layer;

import org.jspecify.annotations.NullMarked;
