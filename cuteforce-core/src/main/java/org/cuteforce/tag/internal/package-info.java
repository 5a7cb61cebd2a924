/** The POS tagger, the item finder and the supertagger, over integers. Not part of the API. */
@NullMarked
package org.cuteforce.tag.internal;

import org.jspecify.annotations.NullMarked;
