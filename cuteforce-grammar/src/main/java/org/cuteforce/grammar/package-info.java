/** DELPH-IN grammars, which validate derivations and give them their semantics. */
@NullMarked
package org.cuteforce.grammar;

import org.jspecify.annotations.NullMarked;
