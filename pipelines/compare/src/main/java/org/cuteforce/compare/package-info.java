/**
 * Runs parsers side by side on one CAS, and reports how they agree. Part of the command, not API.
 */
@NullMarked
package org.cuteforce.compare;

import org.jspecify.annotations.NullMarked;
