/** The options and the protocols of the parser ACE. */
@NullMarked
package org.cuteforce.ace;

import org.jspecify.annotations.NullMarked;
