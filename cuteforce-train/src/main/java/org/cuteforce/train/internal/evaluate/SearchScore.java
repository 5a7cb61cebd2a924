package org.cuteforce.train.internal.evaluate;

import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.internal.Inspector;
import org.cuteforce.internal.TransitionParser;
import org.cuteforce.parse.internal.Backtrack;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.train.corpus.GoldTree;
import org.cuteforce.train.internal.grammar.Examples;
import org.cuteforce.train.internal.parse.GoldPath;
import org.cuteforce.train.score.DerivationScore;

/** The measures of the paper's Tables 1 and 2 for one search, from raw text. Not thread-safe. */
final class SearchScore {
  final DerivationScore derivations = new DerivationScore();

  /** All backtracks, and those at a sentence's first failure. */
  final Tally all = new Tally();

  final Tally first = new Tally();

  /** The backtracks at which no earlier one had put the first wrong transition out of reach. */
  final Tally inReach = new Tally();

  /** The sentences that the search itself parsed, and those of them that are exactly right. */
  int parsed;

  int exact;

  private final CuteForce pipeline;
  private final Inspector inspector;
  private final TransitionParser parser;

  /** Counts backtracks. */
  static final class Tally {
    int backtracks;
    private int hits;
    private long candidates;

    void add(Backtrack backtrack, boolean hit) {
      backtracks++;
      hits += hit ? 1 : 0;
      candidates += backtrack.candidates();
    }

    /** Returns the share that went back to the first wrong transition. */
    double precision() {
      return (double) hits / backtracks;
    }

    double candidates() {
      return (double) candidates / backtracks;
    }
  }

  SearchScore(CuteForce pipeline, List<GoldTree> trees) {
    this.pipeline = pipeline;
    inspector = new Inspector(pipeline.model().parts(), pipeline.options());
    parser = inspector.parser();
    trees.forEach(this::add);
  }

  private void add(GoldTree gold) {
    Derivation found = inspector.analyse(Tokenizer.sentence(gold.text())).derivation();
    derivations.add(gold.text(), gold.derivation(), found);
    // Under unification, a tree of the fallback counts for neither.
    if (parser.unifies() ? found.validated() : found.isSpanning()) {
      DerivationScore alone = new DerivationScore();
      alone.add(gold.text(), gold.derivation(), found);
      parsed++;
      exact += alone.exact() > 0 ? 1 : 0;
    }
    List<Backtrack> backtracks = parser.search().backtracks();
    Grammar grammar = parser.system().grammar();
    int settled = 0;
    for (Backtrack backtrack : backtracks) {
      // A gold tree that the parser cannot build has no first wrong transition to hit.
      int firstWrong =
          Examples.of(List.of(gold), grammar).stream()
              .mapToInt(
                  example ->
                      new GoldPath(example, grammar.supertags()).firstWrong(backtrack.failure()))
              .findAny()
              .orElse(-1);
      boolean hit = firstWrong == backtrack.resumed().steps() - 1;
      all.add(backtrack, hit);
      if (settled == 0) {
        first.add(backtrack, hit);
      }
      if (settled == 0 || firstWrong >= settled) {
        inReach.add(backtrack, hit);
      }
      settled = backtrack.resumed().steps();
    }
  }

  /** Parses the sentences again, and returns the milliseconds for each. */
  double time(List<GoldTree> trees) {
    long start = System.nanoTime();
    trees.forEach(gold -> pipeline.parse(Tokenizer.sentence(gold.text())));
    return (System.nanoTime() - start) / 1e6 / trees.size();
  }
}
