/** The {@code cuteforce} command. Its options are the API; its classes are not. */
@NullMarked
package org.cuteforce.cli;

import org.jspecify.annotations.NullMarked;
