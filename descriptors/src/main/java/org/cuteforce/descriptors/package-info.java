/** Writes the XML descriptors at build time. Only the descriptors go into the jar. */
@NullMarked
package org.cuteforce.descriptors;

import org.jspecify.annotations.NullMarked;
