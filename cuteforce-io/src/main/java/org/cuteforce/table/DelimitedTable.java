package org.cuteforce.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.io.internal.file.Lines;

/** Reads CSV and TSV, as spreadsheets save them. Stateless. */
final class DelimitedTable {
  /** The header is among so many lines that are not blank. */
  private static final int TOP = 50;

  private DelimitedTable() {}

  static void read(Lines lines, String delimiters, String name, Choice choice, Rows rows)
      throws IOException {
    List<String> top = new ArrayList<>();
    int filled = 0;
    while (filled < TOP) {
      String line = lines.next();
      if (line == null) {
        break;
      }
      top.add(line);
      filled += line.isBlank() ? 0 : 1;
    }
    if (filled == 0) {
      return;
    }
    Header header = Header.of(top, delimiters, choice);
    int[] places = choice.places(header.names(), name);
    int width = header.names().size();
    Records records = new Records(top, lines::next, header.delimiter(), header.isPadded(top));
    List<String> names = List.of();
    long number = 0;
    for (Records.Entry next = records.next(width); next != null; next = records.next(width)) {
      List<String> cells = next.cells();
      names = next.line() == header.line() ? cells : names;
      // Files that were joined repeat their header.
      if (next.line() <= header.line() || next.isEmpty() || cells.equals(names)) {
        continue;
      }
      number++;
      String problem =
          next.problem().isEmpty() && (next.width() > width || cells.size() <= places[0])
              ? "it has %d cell%s, and the header %d"
                  .formatted(next.width(), next.width() == 1 ? "" : "s", width)
              : next.problem();
      if (problem.isEmpty()) {
        rows.add(choice.row(number, places, at -> at < cells.size() ? cells.get(at) : ""));
      } else {
        rows.reject("row " + number + ", on line " + next.line() + ": " + problem);
      }
    }
  }
}
