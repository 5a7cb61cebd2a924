package org.cuteforce.train.internal.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.parse.ParserOptions.Backtracking;
import org.cuteforce.parse.ParserOptions.Constraint;
import org.cuteforce.train.corpus.GoldTree;
import org.cuteforce.train.score.DerivationScore;

/**
 * Repeats Tables 1 and 2 of Ytrestøl's <i>Optimistic Backtracking</i>, and the results of his
 * slides, as Markdown with the published figures in parentheses.
 */
public final class SearchTables {
  private static final int TIMED_ROUNDS = 3;
  private static final ParserOptions DETERMINISTIC = ParserOptions.defaults().withBeam(1);

  /**
   * One of the paper's tables. Each row has a cell for no, baseline and optimistic backtracking.
   */
  private record Published(
      String mode,
      String coverage,
      String removed,
      String precision,
      String candidates,
      String firstCandidates,
      String exact,
      String exactShare,
      String time,
      String slowdown) {}

  private static final Published TABLE_1 =
      new Published(
          "CFG",
          "75.4|88.0|89.9",
          "|51.2|59.1",
          "|0.175|0.235",
          "|26.1|30.6",
          "|51.5|51.5",
          "727|746|742",
          "40.5|41.6|41.4",
          "10.7|45.0|72.5",
          "1|4.2|6.8");
  private static final Published TABLE_2 =
      new Published(
          "Unification",
          "57.4|59.8|58.9",
          "|5.6|3.5",
          "|0.183|0.206",
          "|12.89|20.12",
          "|51.6|51.6",
          "776|777|776",
          "43.3|43.3|43.3",
          "1801.4|5519.1|5345.2",
          "1|3.1|3.0");

  private final StringBuilder out = new StringBuilder();

  private SearchTables() {}

  /** Parses the trees' sentences in every mode without unification, and returns the tables. */
  public static String of(Model model, List<GoldTree> trees) {
    return of(model, trees, ParserOptions.defaults());
  }

  /** Returns the same tables, and Table 2 as well if the options have a grammar. */
  public static String of(Model model, List<GoldTree> trees, ParserOptions options) {
    SearchTables tables = new SearchTables();
    tables.out.append(trees.size()).append(" sentences; published figures in parentheses.\n\n");
    tables.backtracking(model, DETERMINISTIC, trees, TABLE_1);
    if (options.grammar().isPresent()) {
      tables.out.append('\n');
      tables.backtracking(
          model, DETERMINISTIC.withGrammar(options.grammar().get()), trees, TABLE_2);
    }
    tables.slides(model, trees);
    return tables.out.toString();
  }

  private void backtracking(
      Model model, ParserOptions options, List<GoldTree> trees, Published paper) {
    List<SearchScore> scores =
        Stream.of(Backtracking.NONE, Backtracking.BASELINE, Backtracking.OPTIMISTIC)
            .map(mode -> CuteForce.of(model, options.withBacktracking(mode)))
            .map(pipeline -> new SearchScore(pipeline, trees))
            .toList();
    double[][] times = new double[scores.size()][TIMED_ROUNDS];
    for (int round = 0; round < TIMED_ROUNDS; round++) {
      for (int i = 0; i < scores.size(); i++) {
        times[i][round] = scores.get(i).time(trees);
      }
    }
    Arrays.stream(times).forEach(Arrays::sort);
    IntToDoubleFunction time = i -> times[i][TIMED_ROUNDS / 2];
    IntToDoubleFunction failing = i -> 100 - 100.0 * scores.get(i).parsed / trees.size();
    IntToDoubleFunction exact = i -> scores.get(i).exact;
    out.append("| ").append(paper.mode());
    out.append(" mode | No backtracking | Baseline | Optimistic |\n|---|---|---|---|\n");
    row("Coverage, %", 1, i -> 100 - failing.applyAsDouble(i), cells(paper.coverage()));
    row(
        "Failures removed, %",
        1,
        i -> i == 0 ? Double.NaN : 100 - 100 * failing.applyAsDouble(i) / failing.applyAsDouble(0),
        cells(paper.removed()));
    row(
        "Precision, while it is a candidate",
        3,
        i -> scores.get(i).inReach.precision(),
        cells(paper.precision()));
    row("Precision at the first failure", 3, i -> scores.get(i).first.precision(), "", "", "");
    row("Precision over all backtracks", 3, i -> scores.get(i).all.precision(), "", "", "");
    row("Candidates", 1, i -> scores.get(i).all.candidates(), cells(paper.candidates()));
    row(
        "Candidates at the first failure",
        1,
        i -> scores.get(i).first.candidates(),
        cells(paper.firstCandidates()));
    row("Exact matches", 0, exact, cells(paper.exact()));
    row(
        "Exact matches, %",
        1, i -> 100 * exact.applyAsDouble(i) / trees.size(), cells(paper.exactShare()));
    row("Bracket F1", 2, i -> scores.get(i).derivations.f1(), "", "", "");
    row("Milliseconds a sentence", 3, time, cells(paper.time()));
    row(
        "Time over no backtracking",
        2,
        i -> time.applyAsDouble(i) / time.applyAsDouble(0),
        cells(paper.slowdown()));
  }

  private static String[] cells(String row) {
    return row.split("\\|", -1);
  }

  private void slides(Model model, List<GoldTree> trees) {
    out.append(
        "\n| Deterministic | Coverage, % | Exact matches, % | Bracket F1 |\n|---|---|---|---|\n");
    slide("CFG, supertagged", evaluate(model, Constraint.CFG, false, trees), "71", "39", "82");
    slide("No CFG, supertagged", evaluate(model, Constraint.NONE, false, trees), "99", "26", "76");
    slide("CFG, gold supertags", evaluate(model, Constraint.CFG, true, trees), "72", "50", "89");
    slide(
        "No CFG, gold supertags", evaluate(model, Constraint.NONE, true, trees), "99", "35", "84");
  }

  private static DerivationScore evaluate(
      Model model, Constraint constraint, boolean goldSupertags, List<GoldTree> trees) {
    CuteForce pipeline = CuteForce.of(model, DETERMINISTIC.withConstraint(constraint));
    Evaluation evaluation = new Evaluation(pipeline, goldSupertags);
    trees.forEach(evaluation::add);
    return evaluation.derivations();
  }

  private void slide(String name, DerivationScore score, String... published) {
    double[] figures = {score.coverage(), score.exact(), score.f1()};
    row(name, 1, i -> figures[i], published);
  }

  /** Appends a row. A figure that does not apply is not a number. */
  private void row(String name, int decimals, IntToDoubleFunction figures, String... published) {
    out.append("| ").append(name);
    for (int i = 0; i < published.length; i++) {
      double figure = figures.applyAsDouble(i);
      out.append(" | ");
      out.append(
          Double.isNaN(figure) ? "" : String.format(Locale.ROOT, "%." + decimals + "f", figure));
      out.append(published[i].isEmpty() ? "" : " (" + published[i] + ")");
    }
    out.append(" |\n");
  }
}
