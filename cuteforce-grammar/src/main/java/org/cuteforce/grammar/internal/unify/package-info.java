/** Typed feature structures and their unification. */
@NullMarked
package org.cuteforce.grammar.internal.unify;

import org.jspecify.annotations.NullMarked;
