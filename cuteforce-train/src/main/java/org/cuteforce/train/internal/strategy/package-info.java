/** Learns the chart parser's arc weights and strategies. */
@NullMarked
package org.cuteforce.train.internal.strategy;

import org.jspecify.annotations.NullMarked;
