/** CoreNLP's parser as a DKPro annotator, for comparisons. CoreNLP is under the GPL. */
@NullMarked
package org.cuteforce.corenlp;

import org.jspecify.annotations.NullMarked;
