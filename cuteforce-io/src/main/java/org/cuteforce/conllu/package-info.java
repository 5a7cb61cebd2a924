/** The reader of CoNLL-U. */
@NullMarked
package org.cuteforce.conllu;

import org.jspecify.annotations.NullMarked;
