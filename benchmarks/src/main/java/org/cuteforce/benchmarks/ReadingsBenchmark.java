package org.cuteforce.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.grammar.Grammar;
import org.cuteforce.grammar.Verdict;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.profile.Profile;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;

/** Looks for the gold tree among all readings, and times those against one validated reading. */
public final class ReadingsBenchmark {
  private final CuteForce parser;
  private final List<Double> ratios = new ArrayList<>();
  private final List<Double> counts = new ArrayList<>();
  private int found;
  private int limited;

  private ReadingsBenchmark(CuteForce parser) {
    this.parser = parser;
  }

  /** Takes a grammar, the most words in a sentence, and profiles. It names each miss. */
  public static void main(String[] args) throws IOException {
    if (args.length < 3) {
      System.err.println("usage: benchmarks/readings GRAMMAR WORDS PROFILE...");
      System.exit(2);
    }
    Grammar grammar = Grammar.load(Path.of(args[0]));
    CuteForce parser =
        CuteForce.of(
            Model.embedded(), ParserOptions.defaults().withThreads(1).withGrammar(grammar));
    Table.start(
        "All readings",
        "Profile",
        "Items",
        "Gold among them, %",
        "At a limit",
        "Median readings",
        "Median time over one reading's");
    for (String profile : List.of(args).subList(2, args.length)) {
      ReadingsBenchmark run = new ReadingsBenchmark(parser);
      Profile.open(Path.of(profile))
          .forEachTree(
              item -> {
                if (item.text().split("\\s+", -1).length <= Integer.parseInt(args[1])
                    && grammar.check(Objects.requireNonNull(item.derivation()), item.text())
                        instanceof Verdict.Valid gold) {
                  run.measure(item.text(), gold.derivation());
                }
              });
      run.report(String.valueOf(Path.of(profile).getFileName()));
    }
  }

  private void measure(String text, Derivation gold) {
    Sentence sentence = Tokenizer.sentence(text);
    long start = System.nanoTime();
    parser.parse(sentence);
    double one = Timing.secondsSince(start);
    start = System.nanoTime();
    List<Analysis> all = parser.parse(sentence, 0);
    ratios.add(Timing.secondsSince(start) / one);
    counts.add((double) all.size());
    List<String> wanted = recipe(gold);
    boolean has =
        all.stream()
            .map(Analysis::derivation)
            .anyMatch(own -> own.validated() && recipe(own).equals(wanted));
    found += has ? 1 : 0;
    limited += all.get(0).judgment().limit().isEmpty() ? 0 : 1;
    if (!has) {
      System.err.println("missed (" + all.get(0).judgment() + "): " + text + "\n  " + wanted);
    }
  }

  /** A treebank's offsets may take in white space, so only the names are compared. */
  private static List<String> recipe(Derivation tree) {
    return tree.preorder().stream()
        .map(
            node ->
                node instanceof LexicalItem item
                    ? item.entry() + item.rules()
                    : ((Phrase) node).rule())
        .toList();
  }

  private void report(String name) {
    if (!ratios.isEmpty()) {
      Table.row(
          name,
          String.valueOf(ratios.size()),
          Table.number(100.0 * found / ratios.size(), 1),
          String.valueOf(limited),
          Table.number(median(counts), 0),
          Table.ratio(median(ratios)));
    }
  }

  private static double median(List<Double> values) {
    return Timing.median(values.stream().mapToDouble(Double::doubleValue).toArray());
  }
}
