/** Reads patterns, and matches them against facts and meanings. */
@NullMarked
package org.cuteforce.find.internal;

import org.jspecify.annotations.NullMarked;
