/** Trees over tokens, as tools outside HPSG know them. */
@NullMarked
package org.cuteforce.syntax;

import org.jspecify.annotations.NullMarked;
