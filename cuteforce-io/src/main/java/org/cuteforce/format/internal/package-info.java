/** What the formats share: offsets, escapes and brackets. Not part of the API. */
@NullMarked
package org.cuteforce.format.internal;

import org.jspecify.annotations.NullMarked;
