/** The POS tagger and the supertagger, as stages that can be used alone. */
@NullMarked
package org.cuteforce.tag;

import org.jspecify.annotations.NullMarked;
