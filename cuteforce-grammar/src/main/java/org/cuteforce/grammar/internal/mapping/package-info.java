/** Chart mapping: the rules that make tokens, and those that filter lexical entries. */
@NullMarked
package org.cuteforce.grammar.internal.mapping;

import org.jspecify.annotations.NullMarked;
