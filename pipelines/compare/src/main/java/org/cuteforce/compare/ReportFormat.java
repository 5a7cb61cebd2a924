package org.cuteforce.compare;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The ways to report a comparison. Stateless and thread-safe. */
public enum ReportFormat {
  /** Tables for a terminal. */
  TABLE,
  /** One JSON object. */
  JSON,
  /** One page with the tables, a plot and the trees. */
  HTML;

  private static final int MAX_SENTENCE_CHARACTERS = 80;

  /**
   * Returns the report in UTF-8.
   *
   * @param sources the names of the input files
   * @param top how many of the sentences that differ most to show
   * @param seed of the bootstrap
   */
  public byte[] write(Comparison comparison, List<String> sources, int top, long seed)
      throws IOException {
    Report report = comparison.report(sources, top, seed);
    return switch (this) {
      case TABLE -> tables(report).getBytes(StandardCharsets.UTF_8);
      case JSON ->
          (new ObjectMapper().writeValueAsString(report) + "\n").getBytes(StandardCharsets.UTF_8);
      case HTML -> Page.of(comparison, report);
    };
  }

  private static String tables(Report report) {
    StringBuilder out = new StringBuilder(Table.summary(report)).append('\n');
    for (Table table : Table.of(report)) {
      List<List<String>> rows = new ArrayList<>(table.rows());
      rows.add(0, table.header());
      out.append('\n').append(table.title()).append('\n');
      for (List<String> row : rows) {
        for (int column = 0; column < row.size(); column++) {
          String cell = row.get(column);
          String padding = " ".repeat(width(rows, column) - Text.length(cell));
          out.append(column == 0 ? "  " + cell + padding : "   " + padding + cell);
        }
        out.append('\n');
      }
      out.append("  ").append(table.note()).append('\n');
    }
    if (!report.differing().isEmpty()) {
      out.append("\nSentences that differ most\n  Number   Differences   Text\n");
    }
    for (Report.Differing sentence : report.differing()) {
      String text = Text.shorten(Text.printable(sentence.text()), MAX_SENTENCE_CHARACTERS);
      out.append(
          Table.format("  %6d   %11.1f   %s\n", sentence.number(), sentence.differences(), text));
    }
    return out.toString();
  }

  private static int width(List<List<String>> rows, int column) {
    return rows.stream().mapToInt(row -> Text.length(row.get(column))).max().orElse(0);
  }
}
