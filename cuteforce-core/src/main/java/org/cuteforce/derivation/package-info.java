/** HPSG derivations: trees of grammar rules over lexical items. */
@NullMarked
package org.cuteforce.derivation;

import org.jspecify.annotations.NullMarked;
