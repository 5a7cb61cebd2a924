package org.cuteforce.train.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.Scorer;
import org.cuteforce.model.internal.Templates;
import org.cuteforce.parse.internal.BacktrackingSearch;
import org.cuteforce.parse.internal.BaselineBacktracker;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Constraint;
import org.cuteforce.parse.internal.Decision;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.LinearOracle;
import org.cuteforce.parse.internal.OptimisticBacktracker;
import org.cuteforce.parse.internal.OracleModel;
import org.cuteforce.parse.internal.Revision;
import org.cuteforce.parse.internal.RevisionAtom;
import org.cuteforce.parse.internal.Search;
import org.cuteforce.parse.internal.TransitionSystem;
import org.cuteforce.train.learn.Epochs;
import org.cuteforce.train.learn.Knobs;
import org.cuteforce.train.learn.Packer;
import org.cuteforce.train.learn.Perceptron;

/**
 * Trains the optimistic backtracker on recorded failures. As in the paper, each failure is labelled
 * with its first wrong transition, and the parse resumes from there. The loss is SVM-rank's, a hinge
 * on each pair of the right candidate and another, minimised by averaged stochastic descent.
 */
public final class RankerTrainer {
  /** The first three rows are the feature types of the paper's section 4.2. */
  private static final Templates FEATURES =
      new Templates(
          RevisionAtom.class,
          Knobs.table("rk", """
          P  P2+RANK  PROPORTION  TAKEN  TAKEN+OTHER  NUMBER  REMAINING  RELATIVE
          FAILED_TYPE+TAKEN_KIND  FAILED_POS+REMAINING  HEAD+OTHER  LEFT+OTHER  NEXT_TYPE+OTHER_KIND
          LAST_TYPE+TAKEN_KIND  FAILED_HEAD+TAKEN  FAILED_LEFT+OTHER  BEFORE+TAKEN  AFTER+TAKEN

          TAKEN_KIND+OTHER_KIND+READING_CHANGE+RANK  PROPORTION_RANK+CLOSER_BEFORE  SCORE+TAKEN_KIND
          NEXT_LOW  TO_LOWEST  TO_STUCK+TAKEN_KIND  STUCK_AFTER+FAILED_DEPTH
          """));

  private static final int EPOCHS = Knobs.i("rk.epochs", 4);
  private static final int MARGIN = Knobs.i("rk.margin", 200);
  private static final int MAX_BYTES = 300_000;
  private static final int[] ONLY_CLASS = {0};

  /** The features of the right candidate at a failure, and those of the others. */
  public record Failure(List<long[]> right, List<long[]> wrong) {}

  private RankerTrainer() {}

  /** Parses sentences that the oracle has not seen, and records its failures. */
  public static List<Failure> record(
      List<ParseExample> unseen, Grammar grammar, Constraint cfg, OracleModel oracle) {
    OptimisticBacktracker reader =
        new OptimisticBacktracker(
            new LinearModel(FEATURES, new Perceptron(1)), grammar.supertags(), oracle.unit());
    TransitionSystem system = new TransitionSystem(grammar, new LinearOracle(oracle, grammar), cfg);
    List<Failure> failures = new ArrayList<>();
    for (ParseExample example : unseen) {
      GoldPath gold = new GoldPath(example.gold(), grammar.supertags());
      Search search =
          new BacktrackingSearch(
              system, (decisions, failure) -> label(decisions, failure, gold, reader, failures));
      search.run(example.unaided());
    }
    return failures;
  }

  /** Records a failure whose first wrong transition can be revised, and returns that revision. */
  private static Revision label(
      List<Decision> decisions,
      Configuration failure,
      GoldPath gold,
      OptimisticBacktracker reader,
      List<Failure> failures) {
    int first = gold.firstWrong(failure) - decisions.get(0).state().steps();
    List<Revision> candidates = reader.candidates(decisions, failure);
    List<Revision> there = candidates.stream().filter(c -> c.decision() == first).toList();
    if (there.isEmpty()) {
      // Nothing here can lead to the gold tree. The last candidate ends the search soonest.
      return candidates.get(candidates.size() - 1);
    }
    Decision decision = decisions.get(first);
    Revision right =
        there.stream()
            .filter(c -> gold.isRight(decision.state(), decision.alternative(c.rank())))
            .findFirst()
            .orElse(there.get(0));
    failures.add(
        new Failure(
            List.of(reader.features(right)),
            candidates.stream().filter(c -> !c.equals(right)).map(reader::features).toList()));
    return right;
  }

  /** Trains the ranker. */
  public static LinearModel train(List<Failure> failures, long seed) {
    Perceptron perceptron = new Perceptron(1);
    Scorer scorer = new Scorer(new LinearModel(FEATURES, perceptron));
    SplittableRandom random = new SplittableRandom(seed);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      for (Failure failure : Epochs.shuffled(failures, random)) {
        long[] right = failure.right().get(0);
        for (long[] wrong : Epochs.shuffled(failure.wrong(), random)) {
          if (score(right, scorer, perceptron) - score(wrong, scorer, perceptron) < MARGIN) {
            perceptron.update(right, 0, 1);
            perceptron.update(wrong, 0, -1);
          }
        }
        perceptron.tick();
      }
    }
    return new LinearModel(FEATURES, new Packer(perceptron).pack(MAX_BYTES));
  }

  private static int score(long[] keys, Scorer scorer, Perceptron perceptron) {
    System.arraycopy(keys, 0, scorer.keys, 0, keys.length);
    perceptron.score(scorer, ONLY_CLASS, 1);
    return scorer.scores[0];
  }
}
