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
  private static final String UNPUBLISHED = "||";
  private static final ParserOptions DETERMINISTIC = ParserOptions.defaults().withBeam(1);

  private final StringBuilder out = new StringBuilder();

  private SearchTables() {}

  /** Parses the trees' sentences in every mode. Table 2 needs options that have a grammar. */
  public static String of(Model model, List<GoldTree> trees, ParserOptions options) {
    SearchTables tables = new SearchTables();
    tables.out.append(trees.size()).append(" sentences; published figures in parentheses.\n\n");
    tables.backtracking(model, DETERMINISTIC, trees);
    if (options.grammar().isPresent()) {
      tables.out.append('\n');
      tables.backtracking(model, DETERMINISTIC.withGrammar(options.grammar().get()), trees);
    }
    tables.slides(model, trees);
    return tables.out.toString();
  }

  /** Appends Table 1, or Table 2 if the options have a grammar. */
  private void backtracking(Model model, ParserOptions options, List<GoldTree> trees) {
    boolean cfg = options.grammar().isEmpty();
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
    out.append("| ").append(cfg ? "CFG" : "Unification");
    out.append(" mode | No backtracking | Baseline | Optimistic |\n|---|---|---|---|\n");
    row(
        "Coverage, %",
        1, i -> 100 - failing.applyAsDouble(i), cfg ? "75.4|88.0|89.9" : "57.4|59.8|58.9");
    row(
        "Failures removed, %",
        1,
        i -> i == 0 ? Double.NaN : 100 - 100 * failing.applyAsDouble(i) / failing.applyAsDouble(0),
        cfg ? "|51.2|59.1" : "|5.6|3.5");
    row(
        "Precision, while it is a candidate",
        3,
        i -> scores.get(i).inReach.precision(),
        cfg ? "|0.175|0.235" : "|0.183|0.206");
    row("Precision at the first failure", 3, i -> scores.get(i).first.precision(), UNPUBLISHED);
    row("Precision over all backtracks", 3, i -> scores.get(i).all.precision(), UNPUBLISHED);
    row("Candidates", 1, i -> scores.get(i).all.candidates(), cfg ? "|26.1|30.6" : "|12.89|20.12");
    row(
        "Candidates at the first failure",
        1,
        i -> scores.get(i).first.candidates(),
        cfg ? "|51.5|51.5" : "|51.6|51.6");
    row("Exact matches", 0, exact, cfg ? "727|746|742" : "776|777|776");
    row(
        "Exact matches, %",
        1,
        i -> 100 * exact.applyAsDouble(i) / trees.size(),
        cfg ? "40.5|41.6|41.4" : "43.3|43.3|43.3");
    row("Bracket F1", 2, i -> scores.get(i).derivations.f1(), UNPUBLISHED);
    row("Milliseconds a sentence", 3, time, cfg ? "10.7|45.0|72.5" : "1801.4|5519.1|5345.2");
    row(
        "Time over no backtracking",
        2,
        i -> time.applyAsDouble(i) / time.applyAsDouble(0),
        cfg ? "1|4.2|6.8" : "1|3.1|3.0");
  }

  private void slides(Model model, List<GoldTree> trees) {
    out.append(
        "\n| Deterministic | Coverage, % | Exact matches, % | Bracket F1 |\n|---|---|---|---|\n");
    slide("CFG, supertagged", evaluate(model, Constraint.CFG, false, trees), "71|39|82");
    slide("No CFG, supertagged", evaluate(model, Constraint.NONE, false, trees), "99|26|76");
    slide("CFG, gold supertags", evaluate(model, Constraint.CFG, true, trees), "72|50|89");
    slide("No CFG, gold supertags", evaluate(model, Constraint.NONE, true, trees), "99|35|84");
  }

  private static DerivationScore evaluate(
      Model model, Constraint constraint, boolean goldSupertags, List<GoldTree> trees) {
    CuteForce pipeline = CuteForce.of(model, DETERMINISTIC.withConstraint(constraint));
    Evaluation evaluation = new Evaluation(pipeline, goldSupertags);
    trees.forEach(evaluation::add);
    return evaluation.derivations();
  }

  private void slide(String name, DerivationScore score, String published) {
    double[] figures = {score.coverage(), score.exact(), score.f1()};
    row(name, 1, i -> figures[i], published);
  }

  /** Appends a row, with its published cells. A figure that does not apply is not a number. */
  private void row(String name, int decimals, IntToDoubleFunction figures, String cells) {
    String[] published = cells.split("\\|", -1);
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
