/** What a search for a pattern gives. */
@NullMarked
package org.cuteforce.find;

import org.jspecify.annotations.NullMarked;
