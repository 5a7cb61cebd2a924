/** The lexical entries and heads that training needs from a grammar. */
@NullMarked
package org.cuteforce.train.lexicon;

import org.jspecify.annotations.NullMarked;
