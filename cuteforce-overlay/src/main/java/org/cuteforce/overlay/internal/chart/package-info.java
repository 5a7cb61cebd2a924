/** Haugeneder and Gehrke's active chart parser, which runs the same networks from an agenda. */
@NullMarked
package org.cuteforce.overlay.internal.chart;

import org.jspecify.annotations.NullMarked;
