/** Reads a grammar's source files: TDL, and the configuration. */
@NullMarked
package org.cuteforce.grammar.internal.tdl;

import org.jspecify.annotations.NullMarked;
