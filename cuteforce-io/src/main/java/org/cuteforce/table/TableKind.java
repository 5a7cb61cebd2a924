package org.cuteforce.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.cuteforce.io.internal.file.Lines;

/** A notation for tables. Each is streamed. Thread-safe. */
public enum TableKind {
  /** Cells between commas, or between semicolons, tabs or bars if the header has those. */
  CSV,
  /** Cells between tabs, with quotes or without. */
  TSV,
  /** An array of objects or of strings, or an object on each line. */
  JSON;

  /** The most characters in a row. */
  static final int LONGEST_ROW = 10_000_000;

  /**
   * Hands over each row.
   *
   * @throws IOException if a column is missing, or the rest cannot be read; the message starts with
   *     the name
   */
  public void read(Reader text, String name, Choice choice, Rows rows) throws IOException {
    if (this == JSON) {
      new JsonTable(name, choice, rows).read(new BufferedReader(text));
    } else {
      DelimitedTable.read(
          new Lines(text, name, LONGEST_ROW), this == CSV ? ",;\t|" : "\t,;|", name, choice, rows);
    }
  }
}
