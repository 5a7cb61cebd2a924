package org.cuteforce.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Where a table begins, as its first lines show.
 *
 * @param line that of the header; 0 if the file is just a column of texts
 */
record Header(char delimiter, long line, List<String> names) {
  private static final Pattern PROSE = Pattern.compile("(?s)(\\S+\\s+){3}\\S.*|.*[a-z][.!?]");
  private static final Pattern VALUE = Pattern.compile("[-+\\d.,:/ ]*\\d|" + PROSE.pattern());

  /**
   * Takes the first row that names the column to parse. What stands above it is a title.
   *
   * @param delimiters the likeliest first
   */
  static Header of(List<String> lines, String delimiters, Choice choice) throws IOException {
    List<List<Records.Entry>> readings = new ArrayList<>();
    for (int i = 0; i < delimiters.length(); i++) {
      readings.add(records(lines, delimiters.charAt(i)));
    }
    Header best = new Header(Records.NONE, 0, List.of());
    for (int i = 0; i < readings.size(); i++) {
      for (Records.Entry record : readings.get(i)) {
        if (choice.isAmong(record.cells())
            && best.yieldsTo(record)
            && !isData(record, readings.get(i))) {
          char delimiter = record.cells().size() == 1 ? Records.NONE : delimiters.charAt(i);
          best = new Header(delimiter, record.line(), record.cells());
        }
      }
    }
    return best.line > 0 ? best : guess(readings, delimiters, records(lines, Records.NONE), choice);
  }

  /** The earlier row wins, unless it is a single cell, as a title is. On one line, the wider. */
  private boolean yieldsTo(Records.Entry other) {
    int width = other.cells().size();
    return (other.line() == line || names.size() <= 1)
        ? width > names.size()
        : (other.line() < line && width > 1);
  }

  /** A cell below the header may hold the name too, as in a column of types. */
  private static boolean isData(Records.Entry record, List<Records.Entry> all) {
    return record.cells().stream().anyMatch(cell -> VALUE.matcher(cell).matches())
        && all.stream()
            .anyMatch(
                above ->
                    above.line() < record.line()
                        && above.width() >= Math.max(2, record.width() - 1)
                        && above.cells().stream().noneMatch(cell -> VALUE.matcher(cell).matches()));
  }

  /** Returns whether a space follows each delimiter, as when a person types the table. */
  boolean isPadded(List<String> lines) {
    String own = line == 0 ? "" : lines.get((int) line - 1);
    int padded = StringUtils.countMatches(own, delimiter + " ");
    return padded > 0 && padded == StringUtils.countMatches(own, delimiter);
  }

  /** Takes the first row that is as wide as nearly all after it, to list its names. */
  private static Header guess(
      List<List<Records.Entry>> readings,
      String delimiters,
      List<Records.Entry> whole,
      Choice choice) {
    for (int i = 0; i < readings.size(); i++) {
      List<Records.Entry> records = readings.get(i);
      for (int top = 0; top < records.size() && (top == 0 || top < records.size() / 2); top++) {
        List<String> names = records.get(top).cells();
        long alike =
            records.stream().skip(top).filter(one -> one.cells().size() == names.size()).count();
        if (records.get(top).width() > 1 && 5 * alike >= 4L * (records.size() - top)) {
          return new Header(delimiters.charAt(i), records.get(top).line(), names);
        }
      }
    }
    if (whole.isEmpty() || PROSE.matcher(whole.get(0).cells().get(0)).matches()) {
      return new Header(
          Records.NONE, 0, List.of(new Choice("", List.of(), choice.option()).wanted()));
    }
    // However many rows are malformed, a row of several names is no header of one column.
    for (int i = 0; i < readings.size(); i++) {
      List<Records.Entry> records = readings.get(i);
      if (!records.isEmpty() && records.get(0).width() > 1) {
        return new Header(delimiters.charAt(i), records.get(0).line(), records.get(0).cells());
      }
    }
    return new Header(Records.NONE, whole.get(0).line(), whole.get(0).cells());
  }

  private static List<Records.Entry> records(List<String> lines, char delimiter)
      throws IOException {
    Records reader = new Records(lines, () -> null, delimiter, true);
    List<Records.Entry> records = new ArrayList<>();
    for (Records.Entry next = reader.next(0); next != null; next = reader.next(0)) {
      if (next.width() > 0) {
        records.add(next);
      }
    }
    return records;
  }
}
