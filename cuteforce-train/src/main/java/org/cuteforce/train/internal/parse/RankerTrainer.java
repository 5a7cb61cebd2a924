package org.cuteforce.train.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.Scorer;
import org.cuteforce.model.internal.Templates;
import org.cuteforce.parse.internal.OptimisticBacktracker;
import org.cuteforce.parse.internal.RevisionAtom;
import org.cuteforce.parse.internal.TransitionSystem;
import org.cuteforce.train.internal.learn.Epochs;
import org.cuteforce.train.internal.learn.Packer;
import org.cuteforce.train.internal.learn.Perceptron;
import org.cuteforce.train.internal.parse.FailureRecorder.Failure;

/**
 * Trains the optimistic backtracker on recorded failures. The loss is SVM-rank's, a hinge on each
 * pair of the right candidate and another, minimised by averaged stochastic descent.
 */
public final class RankerTrainer {
  /** The first group holds the feature types of the paper's section 4.2. */
  private static final Templates FEATURES =
      new Templates(
          RevisionAtom.class,
          """
          P  P2  PROPORTION+REVISED  TAKEN  TAKEN+OTHER  NUMBER+REVISED  REMAINING+REVISED
          RELATIVE+REVISED  FAILED_TYPE+TAKEN_KIND  FAILED_POS+REMAINING  FAILED_HEAD+TAKEN
          FAILED_LEFT+OTHER  HEAD+OTHER  LEFT+OTHER  NEXT_TYPE+OTHER_KIND  LAST_TYPE+TAKEN_KIND
          BEFORE+TAKEN  AFTER+TAKEN

          TAKEN_KIND+OTHER_KIND+READING_CHANGE+REVISED  PROPORTION_RANK+CLOSER_BEFORE+REVISED
          SCORE+TAKEN_KIND  NEXT_LOW  TO_LOWEST+REVISED  TO_STUCK+TAKEN_KIND
          STUCK_AFTER+FAILED_DEPTH+REVISED
          """);

  private static final int EPOCHS = 4;
  private static final int MARGIN = 200;
  private static final int MAX_BYTES = 300_000;
  private static final int[] ONLY_CLASS = {0};

  private RankerTrainer() {}

  /**
   * Trains the ranker on the failures that an oracle meets on unseen sentences: first those on the
   * way to the gold tree, then also those that the ranker's own guesses lead to.
   */
  public static LinearModel train(
      List<ParseExample> unseen, TransitionSystem system, float unit, long seed) {
    LinearModel model = new LinearModel(FEATURES, new Perceptron(1));
    List<Failure> failures = new ArrayList<>();
    for (boolean followsGold : new boolean[] {true, false}) {
      OptimisticBacktracker ranker =
          new OptimisticBacktracker(model, system.grammar().supertags(), unit);
      failures.addAll(new FailureRecorder(system, ranker, followsGold).record(unseen));
      model = fit(failures, new SplittableRandom(seed));
    }
    return model;
  }

  private static LinearModel fit(List<Failure> failures, SplittableRandom random) {
    Perceptron perceptron = new Perceptron(1);
    Scorer scorer = new Scorer(new LinearModel(FEATURES, perceptron));
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      for (Failure failure : Epochs.shuffled(failures, random)) {
        for (long[] wrong : Epochs.shuffled(failure.wrong(), random)) {
          if (score(failure.right(), scorer, perceptron) - score(wrong, scorer, perceptron)
              < MARGIN) {
            perceptron.update(failure.right(), 0, 1);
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
