/** The HPSG parser, as a stage that can be used alone, and its options. */
@NullMarked
package org.cuteforce.parse;

import org.jspecify.annotations.NullMarked;
