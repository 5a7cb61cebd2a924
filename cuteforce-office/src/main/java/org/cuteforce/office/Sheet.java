package org.cuteforce.office;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.jspecify.annotations.Nullable;

/** Writes the rows of a workbook's sheet as CSV. Not thread-safe. */
final class Sheet implements XSSFSheetXMLHandler.SheetContentsHandler {
  /** The header is among so many rows. */
  private static final int TOP = 50;

  private final Writer out;
  private final Predicate<List<String>> isHeader;
  private final List<String> cells = new ArrayList<>();
  private long rows;
  private int width;
  private boolean hasColumn;

  Sheet(Writer out, Predicate<List<String>> isHeader) {
    this.out = out;
    this.isHeader = isHeader;
  }

  boolean hasRows() {
    return rows > 0;
  }

  /** Returns whether one of its first rows names the column to parse. */
  boolean hasColumn() {
    return hasColumn;
  }

  @Override
  public void startRow(int row) {
    cells.clear();
  }

  @Override
  public void cell(@Nullable String place, @Nullable String value, @Nullable XSSFComment comment) {
    fillTo(place == null ? cells.size() : new CellReference(place).getCol());
    cells.add(Objects.toString(value, ""));
  }

  @Override
  public void endRow(int row) {
    if (!cells.isEmpty() && rows++ < TOP) {
      hasColumn = hasColumn || isHeader.test(cells);
      width = Math.max(width, cells.size());
    }
    fillTo(width);
    try {
      CSVFormat.DEFAULT.printRecord(out, cells.toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void fillTo(int size) {
    cells.addAll(Collections.nCopies(Math.max(0, size - cells.size()), ""));
  }
}
