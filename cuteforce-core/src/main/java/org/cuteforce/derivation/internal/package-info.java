/** What the names in a derivation mean. Not part of the API. */
@NullMarked
package org.cuteforce.derivation.internal;

import org.jspecify.annotations.NullMarked;
