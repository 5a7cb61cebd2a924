/**
 * CuteForce as DKPro Core components. {@link org.cuteforce.uima.CuteForcePipeline} gives all the
 * annotators in a row.
 */
@NullMarked
package org.cuteforce.uima;

import org.jspecify.annotations.NullMarked;
