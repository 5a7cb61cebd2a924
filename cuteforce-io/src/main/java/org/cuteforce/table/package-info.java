/** Reads the rows of CSV, TSV and JSON files, each of which holds a text. */
@NullMarked
package org.cuteforce.table;

import org.jspecify.annotations.NullMarked;
