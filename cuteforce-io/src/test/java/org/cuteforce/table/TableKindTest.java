package org.cuteforce.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableKindTest {
  private static final List<String> PIECES =
      List.of("a", "It rained.", "007", ",", ";", "|", "\"", "\"\"", "\n", " ", "é😀", "text");

  /** Returns a line for each row, and for each one that is left out. */
  private static List<String> read(TableKind kind, String table, String column, String... kept)
      throws IOException {
    List<String> found = new ArrayList<>();
    kind.read(
        new StringReader(table),
        "t",
        new Choice(column, List.of(kept), "--text-column"),
        new Rows() {
          @Override
          public void add(Row row) {
            found.add(row.number() + " " + row.text() + " " + row.kept().values());
          }

          @Override
          public void reject(String problem) {
            found.add(problem);
          }
        });
    return found;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,text\n007,\"Yes, it did.\"\n8,\n",
        "id,TEXT\r\n007,\"Yes, it did.\"\r\n8,",
        "id;Text\r007;Yes, it did.\r8;\r",
        "id\ttext\n007\tYes, it did.\n8\t\n",
        "id|text\n007|Yes, it did.\n8|\n",
        "\"id\", \"text\"\n007, \"Yes, it did.\"\n8, \n",
        "Tickets of May,\nExported:,2024-06-01\n\nid,text\n007,\"Yes, it did.\"\n,\n\n8,\n",
        "sep=;\nid;text;;\n007;Yes, it did.;;\n8;;;\n",
        "id,text\n007,\"Yes, it did.\"\nid,text\n8,\n"
      })
  void aTableGivesTheSameRowsHoweverItWasSaved(String table) throws IOException {
    assertThat(read(TableKind.CSV, table, "", "id"))
        .containsExactly("1 Yes, it did. [007]", "2  [8]");
  }

  @Property(tries = 300, seed = "7")
  void whateverASpreadsheetWritesIsReadBack(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    CSVFormat format = CSVFormat.EXCEL.builder().setDelimiter(seed % 2 == 0 ? ',' : ';').get();
    StringBuilder table = new StringBuilder();
    format.printRecord(table, "n", "text", "note");
    List<String> expected = new ArrayList<>();
    for (int row = 1; row <= 6; row++) {
      String text = cell(random);
      String note = cell(random);
      format.printRecord(table, row, text, note);
      expected.add(row + " " + text + " [" + note + "]");
    }

    assertThat(read(TableKind.CSV, table.toString(), "", "note")).isEqualTo(expected);
  }

  private static String cell(Random random) {
    return random
        .ints(random.nextInt(5), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  @Test
  void aMalformedRowIsReportedAndTheOthersAreRead() throws IOException {
    assertThat(read(TableKind.CSV, "id,text\n1,\"Open\n2,One, two\nstray\n4,Good\n", ""))
        .containsExactly(
            "row 1, on line 2: a quote is not closed, or text follows it",
            "row 2, on line 3: it has 3 cells, and the header 2",
            "row 3, on line 4: it has 1 cell, and the header 2",
            "4 Good []");
  }

  @Test
  void oneColumnNeedsNoNameAndNoQuotes() throws IOException {
    assertThat(read(TableKind.CSV, "comment\nYes, it did.\nNo.\n", ""))
        .containsExactly("1 Yes, it did. []", "2 No. []");
    assertThat(read(TableKind.CSV, "It has no header.\nNo.\n", ""))
        .containsExactly("1 It has no header. []", "2 No. []");
  }

  @Test
  void tabsNeedNoQuotes() throws IOException {
    assertThat(read(TableKind.TSV, "text\tid\n\"Go,\" we said.\t1\n\"Open\t2\n5\" wide\t3\n", ""))
        .containsExactly("1 \"Go,\" we said. []", "2 \"Open []", "3 5\" wide []");
  }

  @Test
  void aMissingColumnIsRefusedWithThoseThatThereAre() throws IOException {
    String table = "id,type,body\n1,text,It rained.\n2,text,It snowed.\n";

    assertThatIOException()
        .isThrownBy(() -> read(TableKind.CSV, table, ""))
        .withMessage(
            "t: no column is named 'text'; there are 'id', 'type', 'body';"
                + " choose one with --text-column");
    assertThatIOException()
        .isThrownBy(() -> read(TableKind.CSV, table, "body", "id,type"))
        .withMessageEndingWith("name each one by itself");
    assertThatIOException()
        .isThrownBy(() -> read(TableKind.CSV, "text,text\na,b\n", ""))
        .withMessageContaining("two columns");
    assertThat(read(TableKind.CSV, table, "Body")).hasSize(2).startsWith("1 It rained. []");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"text\":\"Go.\",\"by\":{\"id\":1.50}}\n\n{\"text\":null,\"by\":{\"id\":[1]}}",
        "[{\"text\":\"Go.\",\"by\":{\"id\":1.50}},\n{\"by\":{\"id\":[1]}},]",
        "{\n\"text\":\"Go.\",\"by\":{\"id\":1.50}}\n{\n\"text\":NaN,\"by\":{\"id\":[1]}}"
      })
  void jsonKeepsDigitsAndNamesInnerFieldsWithADot(String table) throws IOException {
    assertThat(read(TableKind.JSON, table, "", "by.id"))
        .containsExactly("1 Go. [1.50]", "2  [[1]]");
  }

  @Test
  void aBadLineOfJsonCostsItsRowAndABadArrayTheRest() throws IOException {
    List<String> rows = read(TableKind.JSON, "{\"text\":\"A\"}\n{\"text\":\n{\"text\":\"C\"}", "");

    assertThat(rows).hasSize(3).startsWith("1 A []").endsWith("3 C []");
    assertThat(rows.get(1)).startsWith("row 2, on line 2: no JSON");
    assertThatIOException()
        .isThrownBy(() -> read(TableKind.JSON, "[\"A\",\n\"B", ""))
        .withMessageMatching("t: row 2, on line 2: .*the rest cannot be read");
  }

  @Test
  void manyMalformedRowsDoNotMakeATableOneColumn() {
    assertThatIOException()
        .isThrownBy(() -> read(TableKind.CSV, "id,body\n1,a,b,c\n2\n3,Go.\n4,Stop.\n", ""))
        .withMessageContainingAll("id", "body");
  }
}
