/**
 * What a model learns about the grammar by counting: names, dictionary, CFG. Not part of the API.
 */
@NullMarked
package org.cuteforce.train.internal.grammar;

import org.jspecify.annotations.NullMarked;
