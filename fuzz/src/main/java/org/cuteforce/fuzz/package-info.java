/** A fuzz target for each reader. Not a promised interface. */
@NullMarked
package org.cuteforce.fuzz;

import org.jspecify.annotations.NullMarked;
