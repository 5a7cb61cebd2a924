package org.cuteforce.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cuteforce.compare.Report.Interval;

/**
 * Figures in words, for the terminal and the page alike. The first column names, and the others
 * hold numbers. Immutable.
 */
record Table(String title, List<String> header, List<List<String>> rows, String note) {
  /** A shorter run says more about the clock and the JIT compiler than the parser. */
  private static final double STEADY_SECONDS = 0.1;

  private static final int STEADY_SENTENCES = 100;

  static String summary(Report report) {
    String gold =
        report.goldSentences() == 0 ? "" : format(", %,d with a gold tree", report.goldSentences());
    return format(
        "%,d sentence%s%s; %,d tokens",
        report.sentences(), report.sentences() == 1 ? "" : "s", gold, report.tokens());
  }

  /** Returns the tables that have something to show. */
  static List<Table> of(Report report) {
    return Stream.of(parsers(report), agreement(report), leads(report))
        .filter(table -> table.header.size() > 1)
        .toList();
  }

  private static Table parsers(Report report) {
    List<Report.Parser> parsers = report.parsers();
    Table table =
        of(
            "Parser",
            parsers.stream().map(Report.Parser::name).toList(),
            parsers.stream().map(Report.Parser::gold).toList(),
            score -> format("%.2f [%.2f, %.2f]", score.value(), score.low(), score.high()));
    table.header.add(1, "Sentences/s");
    boolean rough = false;
    for (int i = 0; i < parsers.size(); i++) {
      boolean brief =
          parsers.get(i).seconds() < STEADY_SECONDS || report.sentences() < STEADY_SENTENCES;
      table.rows.get(i).add(1, (brief ? "~" : "") + speed(parsers.get(i).sentencesPerSecond()));
      rough |= brief;
    }
    boolean scored = report.goldSentences() > 0;
    return table.titled(
        scored ? "Speed, and scores against the gold" : "Speed",
        "From tokens to trees in the CAS."
            + (rough ? " ~ marks a run too short to time well." : "")
            + (scored ? " Scores in per cent, with 95% bootstrap intervals." : ""));
  }

  private static Table agreement(Report report) {
    return of(
            "Pair",
            report.pairs().stream().map(pair -> pair.first() + " · " + pair.second()).toList(),
            report.pairs().stream().map(Report.Pair::agreement).toList(),
            value -> format("%.2f", value))
        .titled(
            "Agreement", "In per cent. Parsers also differ by convention, most of all in heads.");
  }

  private static Table leads(Report report) {
    return of(
            "Pair",
            report.pairs().stream().map(pair -> pair.first() + " − " + pair.second()).toList(),
            report.pairs().stream().map(Report.Pair::lead).toList(),
            Table::lead)
        .titled("Differences in score", "* marks a paired 95% interval that excludes 0.");
  }

  private static String lead(Interval lead) {
    return (lead.excludesZero() ? "* " : "")
        + format("%+.2f [%+.2f, %+.2f]", lead.value(), lead.low(), lead.high());
  }

  private static <T> Table of(
      String corner, List<String> names, List<Map<String, T>> values, Function<T, String> cell) {
    List<Measure> measures =
        Stream.of(Measure.values())
            .filter(measure -> values.stream().anyMatch(row -> row.containsKey(measure.key())))
            .toList();
    List<String> header = new ArrayList<>(List.of(corner));
    measures.forEach(measure -> header.add(measure.title()));
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      List<String> row = new ArrayList<>(List.of(names.get(i)));
      for (Measure measure : measures) {
        T value = values.get(i).get(measure.key());
        row.add(value == null ? "–" : cell.apply(value));
      }
      rows.add(row);
    }
    return new Table("", header, rows, "");
  }

  private Table titled(String newTitle, String newNote) {
    return new Table(
        newTitle, List.copyOf(header), rows.stream().map(List::copyOf).toList(), newNote);
  }

  static String speed(double sentencesPerSecond) {
    return sentencesPerSecond < 10
        ? format("%.1f", sentencesPerSecond)
        : format("%,.0f", sentencesPerSecond);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not on the class path.
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
