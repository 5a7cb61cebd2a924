package org.cuteforce.office;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.tika.exception.TikaException;
import org.apache.tika.utils.XMLReaderUtils;
import org.cuteforce.text.internal.Excerpt;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Streams a sheet of an xlsx file into CSV, in a temporary file. A formula gives the value that was
 * saved with it. Not thread-safe.
 */
final class Workbook {
  private final XSSFReader book;
  private final ReadOnlySharedStringsTable strings;
  private final Outline outline = new Outline();
  private final Predicate<List<String>> isHeader;
  private final Path table;

  private Workbook(OPCPackage parts, Predicate<List<String>> isHeader, Path table)
      throws IOException, SAXException, TikaException, OpenXML4JException {
    book = new XSSFReader(parts);
    strings = new ReadOnlySharedStringsTable(parts, false);
    this.isHeader = isHeader;
    this.table = table;
    parse(book.getWorkbookData(), outline);
  }

  /**
   * Returns the first visible sheet that has the column to parse, or else that has a row. Closing
   * it deletes the temporary file.
   */
  static Reader sheet(Path file, Predicate<List<String>> isHeader, Consumer<String> warnings)
      throws IOException, SAXException, TikaException, OpenXML4JException {
    OPCPackage parts = OPCPackage.open(file.toFile(), PackageAccess.READ);
    try {
      Path table = Files.createTempFile("cuteforce", ".csv");
      try {
        new Workbook(parts, isHeader, table).choose(warnings);
        return new InputStreamReader(
            Files.newInputStream(table, StandardOpenOption.DELETE_ON_CLOSE),
            StandardCharsets.UTF_8);
      } catch (Throwable problem) {
        Files.delete(table);
        throw problem;
      }
    } finally {
      parts.revert();
    }
  }

  private void choose(Consumer<String> warnings)
      throws IOException, SAXException, TikaException, OpenXML4JException {
    List<Tab> left = new ArrayList<>(outline.visible);
    for (Tab tab : outline.visible) {
      Sheet sheet = write(tab);
      if (sheet.hasColumn()) {
        tell(tab, left, warnings);
        return;
      } else if (!sheet.hasRows()) {
        left.remove(tab);
      }
    }
    if (!left.isEmpty()) {
      write(left.get(0));
      tell(left.get(0), left, warnings);
    }
  }

  private static void tell(Tab chosen, List<Tab> all, Consumer<String> warnings) {
    String others =
        all.stream()
            .filter(tab -> !tab.equals(chosen))
            .map(Tab::quoted)
            .collect(Collectors.joining(", "));
    if (!others.isEmpty()) {
      warnings.accept("only the sheet " + chosen.quoted() + " is read, and not " + others);
    }
  }

  private Sheet write(Tab tab) throws IOException, SAXException, TikaException, OpenXML4JException {
    try (Writer out =
        new BufferedWriter(
            new OutputStreamWriter(Files.newOutputStream(table), StandardCharsets.UTF_8))) {
      Sheet sheet = new Sheet(out, isHeader);
      Values values = new Values(outline.countsFrom1904);
      parse(
          book.getSheet(tab.id()),
          new XSSFSheetXMLHandler(book.getStylesTable(), strings, sheet, values, false));
      return sheet;
    }
  }

  private static void parse(InputStream part, ContentHandler handler)
      throws IOException, SAXException, TikaException {
    try (part) {
      XMLReader xml = XMLReaderUtils.getXMLReader();
      xml.setContentHandler(handler);
      xml.parse(new InputSource(part));
    }
  }

  /** The name of a sheet, and that of its part. */
  private record Tab(String name, String id) {
    String quoted() {
      return "'" + Excerpt.of(name) + "'";
    }
  }

  /** Reads the part that lists the sheets. */
  private static final class Outline extends DefaultHandler {
    private final List<Tab> visible = new ArrayList<>();
    private boolean countsFrom1904;

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes) {
      if (name.equals("workbookPr")) {
        countsFrom1904 |= value(attributes, "date1904").matches("1|true");
      } else if (name.equals("sheet") && value(attributes, "state").matches("(visible)?")) {
        visible.add(new Tab(value(attributes, "name"), value(attributes, "id")));
      }
    }

    /** Returns an attribute of any namespace, or nothing. */
    private static String value(Attributes attributes, String name) {
      for (int i = 0; i < attributes.getLength(); i++) {
        if (Objects.equals(attributes.getLocalName(i), name)) {
          return attributes.getValue(i);
        }
      }
      return "";
    }
  }

  /** Shows a number as its cell does, but with all its digits, and a date as ISO 8601 has it. */
  private static final class Values extends DataFormatter {
    private final boolean countsFrom1904;

    Values(boolean countsFrom1904) {
      super(Locale.US);
      this.countsFrom1904 = countsFrom1904;
    }

    @Override
    public String formatRawCellContents(double value, int index, String format) {
      if (DateUtil.isADateFormat(index, format) && value >= 1 && !format.contains("[h")) {
        String moment = DateUtil.getLocalDateTime(value, countsFrom1904, true).toString();
        return moment.replaceFirst("T00:00$", "").replace('T', ' ');
      }
      return format.equalsIgnoreCase("General")
          ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
          : super.formatRawCellContents(value, index, format);
    }
  }
}
