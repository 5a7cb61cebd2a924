package org.cuteforce.office;

import java.io.UncheckedIOException;
import java.nio.file.StandardOpenOption;
import java.nio.charset.StandardCharsets;
import java.io.Reader;
import java.nio.file.Path;
import java.io.OutputStreamWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import java.util.Locale;
import java.util.List;
import java.io.InputStreamReader;
import java.io.InputStream;
import java.io.IOException;
import java.nio.file.Files;
import org.cuteforce.text.internal.Excerpt;
import java.util.function.Consumer;
import java.util.Collections;
import java.util.ArrayList;
import java.io.BufferedWriter;
import java.io.Writer;
import java.math.BigDecimal;
import org.apache.commons.csv.CSVFormat;
import org.apache.tika.utils.XMLReaderUtils;
import org.apache.tika.exception.TikaException;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;
import org.xml.sax.SAXException;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
/**
 * Streams a sheet of an xlsx file into CSV, in a temporary file. A formula gives the value that was
 * saved with it. Not thread-safe.
 */
final class Workbook implements XSSFSheetXMLHandler.SheetContentsHandler {
  private final Writer out;
  private final List<String> cells = new ArrayList<>();
  private boolean hasRows;

  private Workbook(Writer out) {
    this.out = out;
  }

  /** Returns the first sheet that has a row. Closing it deletes the temporary file. */
  static Reader firstSheet(Path file, Consumer<String> warnings)
      throws IOException, SAXException, TikaException, OpenXML4JException {
    Path table = Files.createTempFile("cuteforce", ".csv");
    OPCPackage parts = OPCPackage.open(file.toFile(), PackageAccess.READ);
    try {
      try (Writer out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(table), StandardCharsets.UTF_8))) {
        new Workbook(out).read(parts, warnings);
      }
      return new InputStreamReader(
          Files.newInputStream(table, StandardOpenOption.DELETE_ON_CLOSE), StandardCharsets.UTF_8);
    } catch (IOException | SAXException | TikaException | RuntimeException e) {
      Files.delete(table);
      throw e;
    } finally {
      parts.revert();
    }
  }

  private void read(OPCPackage parts, Consumer<String> warnings)
      throws IOException, SAXException, TikaException, OpenXML4JException {
    XSSFReader book = new XSSFReader(parts);
    XMLReader xml = XMLReaderUtils.getXMLReader();
    xml.setContentHandler(
        new XSSFSheetXMLHandler(
            book.getStylesTable(), new ReadOnlySharedStringsTable(parts, false), this, new Values(), false));
    List<String> names = new ArrayList<>();
    for (XSSFReader.SheetIterator sheets = book.getSheetIterator(); sheets.hasNext(); ) {
      try (InputStream sheet = sheets.next()) {
        if (!hasRows) {
          xml.parse(new InputSource(sheet));
        }
        if (hasRows) {
          names.add("'" + Excerpt.of(sheets.getSheetName()) + "'");
        }
      }
    }
    if (names.size() > 1) {
      warnings.accept(
          "only the sheet " + names.remove(0) + " is read, and not " + String.join(", ", names));
    }
  }

  @Override
  public void startRow(int row) {
    cells.clear();
  }

  @Override
  public void cell(@Nullable String place, @Nullable String value, @Nullable XSSFComment comment) {
    int column = place == null ? cells.size() : new CellReference(place).getCol();
    cells.addAll(Collections.nCopies(Math.max(0, column - cells.size()), ""));
    cells.add(Objects.toString(value, ""));
    hasRows = true;
  }

  @Override
  public void endRow(int row) {
    try {
      CSVFormat.DEFAULT.printRecord(out, cells.toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Shows a number as its cell does, but with all its digits, and a date as ISO 8601 has it. */
  private static final class Values extends DataFormatter {
    Values() {
      super(Locale.US);
    }

    @Override
    public String formatRawCellContents(double value, int index, String format) {
      if (DateUtil.isADateFormat(index, format) && value >= 1) {
        return DateUtil.getLocalDateTime(value, false, true).toString().replace("T00:00", "").replace('T', ' ');
      }
      return format.equalsIgnoreCase("General")
          ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
          : super.formatRawCellContents(value, index, format);
    }
  }
}
