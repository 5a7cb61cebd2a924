/** Speed and memory, measured beside CoreNLP in one run. Not part of the API. */
@NullMarked
package org.cuteforce.benchmarks;

import org.jspecify.annotations.NullMarked;
