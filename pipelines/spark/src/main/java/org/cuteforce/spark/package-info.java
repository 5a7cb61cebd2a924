/** Parses a corpus on Apache Spark. */
@NullMarked
package org.cuteforce.spark;

import org.jspecify.annotations.NullMarked;
