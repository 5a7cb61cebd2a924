package org.cuteforce.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Cuts lines into records of cells. A quote that is never closed costs only its own line, since the
 * lines after it are read again. Not thread-safe.
 */
final class Records {
  /** The delimiter of a table with one column, whose commas need no quotes. */
  static final char NONE = '\0';

  /** Gives the next line, or null after the last. */
  interface Source {
    @Nullable String next() throws IOException;
  }

  /**
   * The cells that begin on a line.
   *
   * @param problem why there are none; empty for a good record
   */
  record Entry(long line, List<String> cells, String problem) {
    boolean isEmpty() {
      return problem.isEmpty() && width() == 0;
    }

    /** Returns the number of cells up to the last that holds something. */
    int width() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isBlank()) {
        width--;
      }
      return width;
    }
  }

  private final Deque<String> ahead;
  private final Source source;
  private final char delimiter;
  private final CSVFormat format;
  private long line;

  /**
   * Takes the lines that were read already, and the source of the others.
   *
   * @param padded whether the spaces around a cell are no part of it
   */
  Records(List<String> first, Source source, char delimiter, boolean padded) {
    ahead = new ArrayDeque<>(first);
    this.source = source;
    this.delimiter = delimiter;
    format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(padded)
            .get();
  }

  /**
   * Returns the next record, or null after the last.
   *
   * @param width the number of columns, or 0 if that is not known
   */
  @Nullable Entry next(int width) throws IOException {
    String first = nextLine();
    if (first == null) {
      return null;
    }
    long start = line;
    List<String> plain = List.of(StringUtils.splitPreserveAllTokens(first, delimiter));
    List<String> cells =
        first.indexOf('"') < 0 && (first.isEmpty() || !format.getIgnoreSurroundingSpaces())
            ? plain
            : parse(first);
    // Many programs write tabs, or one column, without any quoting.
    boolean mayBePlain = delimiter == NONE || (delimiter == '\t' && plain.size() == width);
    if (cells == null && parse(first + '"') != null) {
      cells = rest(first, width, mayBePlain);
    }
    cells = cells == null && mayBePlain ? plain : cells;
    return cells == null
        ? new Entry(start, List.of(), "a quote is not closed, or text follows it")
        : new Entry(start, cells, "");
  }

  /** Reads on until the open quote is closed. If that gives no record, it reads nothing. */
  private @Nullable List<String> rest(String first, int width, boolean mayBePlain)
      throws IOException {
    List<String> taken = new ArrayList<>();
    StringBuilder text = new StringBuilder(first);
    List<String> cells = null;
    while (text.length() <= TableKind.LONGEST_ROW) {
      String next = nextLine();
      if (next == null) {
        break;
      }
      taken.add(next);
      text.append('\n').append(next);
      if (mayBePlain && width > 1 && StringUtils.countMatches(next, delimiter) == width - 1) {
        break;
      } else if (StringUtils.countMatches(next, '"') % 2 == 1) {
        cells = parse(text.toString());
        break;
      }
    }
    if (cells == null) {
      Collections.reverse(taken);
      taken.forEach(ahead::push);
      line -= taken.size();
    }
    return cells;
  }

  private @Nullable List<String> parse(String text) {
    try (CSVParser parser = CSVParser.parse(text, format)) {
      return parser.iterator().next().toList();
    } catch (IOException | UncheckedIOException malformed) {
      return null;
    }
  }

  private @Nullable String nextLine() throws IOException {
    String next = ahead.isEmpty() ? source.next() : ahead.pop();
    line += next == null ? 0 : 1;
    return next;
  }
}
