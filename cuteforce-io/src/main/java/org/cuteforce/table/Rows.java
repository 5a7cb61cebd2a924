package org.cuteforce.table;

import java.io.IOException;

/** Takes the rows of a table, in order. */
public interface Rows {
  /** Takes a row. */
  void add(Row row) throws IOException;

  /** Hears of a row that is malformed and left out. The message starts with its number. */
  void reject(String problem);
}
