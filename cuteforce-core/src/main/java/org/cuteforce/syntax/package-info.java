/** Trees over tokens: Penn-style constituents, rule dependencies and the overlay parser's trees. */
@NullMarked
package org.cuteforce.syntax;

import org.jspecify.annotations.NullMarked;
