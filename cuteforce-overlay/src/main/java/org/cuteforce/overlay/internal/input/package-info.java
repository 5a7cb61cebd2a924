/** What the parser reads: words with their readings, chunks, and what the locator found. */
@NullMarked
package org.cuteforce.overlay.internal.input;

import org.jspecify.annotations.NullMarked;
