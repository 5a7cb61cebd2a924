package org.cuteforce.office;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  private static final String SPACE = " xmlns='" + Samples.OOXML + "spreadsheetml/2006/main'";

  private final Samples samples = new Samples();

  private static String cell(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private static String sheet(String... rows) {
    return "<worksheet%s><sheetData><row>%s</row></sheetData></worksheet>"
        .formatted(SPACE, String.join("</row><row>", rows));
  }

  /**
   * Returns a workbook whose first sheet has a state. Style 1 is a date, and 2 has three digits.
   */
  private static byte[] book(boolean from1904, String state, String first, String second)
      throws IOException {
    return Samples.ooxml(
        "xl",
        "workbook.xml",
        "spreadsheetml.sheet.main",
        "officeDocument",
        ("<workbook%s xmlns:r='%s'><workbookPr date1904='%b'/><sheets><sheet name='A' state='%s'"
                + " r:id='a.xml'/><sheet name='B' r:id='b.xml'/></sheets></workbook>")
            .formatted(SPACE, Samples.LINKS, from1904, state),
        "styles.xml",
        "spreadsheetml.styles",
        "styles",
        ("<styleSheet%s><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts><cellXfs>"
                + "<xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></styleSheet>")
            .formatted(SPACE),
        "a.xml",
        "spreadsheetml.worksheet",
        "worksheet",
        first,
        "b.xml",
        "spreadsheetml.worksheet",
        "worksheet",
        second);
  }

  @ParameterizedTest
  @CsvSource({"false, 2024-05-01", "true, 2028-05-02"})
  void aCellIsWhatItShowsWithAllDigitsAndAnIsoDate(boolean from1904, String date)
      throws IOException {
    String cells =
        "<c s='1'><v>45413</v></c><c s='2'><v>7</v></c><c><v>1234567890123</v></c>"
            + "<c r='E1'><f>1+1</f><v>2</v></c>";

    assertThat(samples.read(book(from1904, "visible", sheet(cells, cell("Yes, go")), sheet())))
        .isEqualTo(date + ",007,1234567890123,,2\r\n\"Yes, go\",,,,\r\n");
    assertThat(samples.warnings).isEmpty();
  }

  @Test
  void theSheetWithTheColumnIsReadOrElseTheFirst() throws IOException {
    String cover = sheet(cell("Cover"));

    assertThat(samples.read(book(false, "visible", cover, sheet(cell("Text"))))).startsWith("Text");
    assertThat(samples.read(book(false, "visible", cover, sheet(cell("Body")))))
        .startsWith("Cover");
    assertThat(samples.warnings)
        .containsExactly(
            "f: only the sheet 'B' is read, and not 'A'",
            "f: only the sheet 'A' is read, and not 'B'");
  }

  @Test
  void aHiddenSheetIsPassedOver() throws IOException {
    assertThat(samples.read(book(false, "hidden", sheet(cell("text")), sheet(cell("Body")))))
        .isEqualTo("Body\r\n");
  }
}
