/** Trains a model from treebanks, a lexicon and tagged text. */
@NullMarked
package org.cuteforce.train;

import org.jspecify.annotations.NullMarked;
