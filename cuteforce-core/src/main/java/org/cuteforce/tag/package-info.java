/** Lexical items with their likeliest readings. */
@NullMarked
package org.cuteforce.tag;

import org.jspecify.annotations.NullMarked;
