/** Finds mentions, and links them through a document. Not part of the API. */
@NullMarked
package org.cuteforce.entity.internal;

import org.jspecify.annotations.NullMarked;
