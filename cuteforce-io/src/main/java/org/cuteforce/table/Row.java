package org.cuteforce.table;

import java.util.Map;

/**
 * A row of a table. Immutable.
 *
 * @param number its place among the rows below the header that are not empty, from 1
 * @param text the cell to parse
 * @param kept the cells that were asked for, by the names that they were asked for under
 */
public record Row(long number, String text, Map<String, String> kept) {}
