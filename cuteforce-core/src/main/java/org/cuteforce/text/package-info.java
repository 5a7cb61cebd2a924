/** From bytes to sentences and tokens, with offsets into the original text. */
@NullMarked
package org.cuteforce.text;

import org.jspecify.annotations.NullMarked;
