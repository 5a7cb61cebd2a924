package org.cuteforce.train.parse;

import java.util.List;
import java.util.SplittableRandom;
import org.cuteforce.parse.internal.Candidates;
import org.cuteforce.parse.internal.CfgFilter;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Constraint;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.LinearOracle;
import org.cuteforce.parse.internal.OracleModel;
import org.cuteforce.parse.internal.Transition;
import org.cuteforce.parse.internal.Unrestricted;
import org.cuteforce.train.learn.Dropout;
import org.cuteforce.train.learn.Epochs;
import org.cuteforce.train.learn.Knobs;

/** Trains the deterministic parser's oracle, one decision at a time along the gold transitions. */
public final class OracleTrainer {
  /** The passes over the data. */
  public static final int EPOCHS = Knobs.i("or.epochs", 5);

  private static final int MARGIN = Knobs.i("or.margin", 60);
  private static final double DROPOUT = Knobs.i("or.drop", 10) / 100.0;
  private static final int MAX_BYTES = Knobs.i("or.bytes", 8_000_000);

  /** The share of sentences parsed without the CFG, so that the oracle also works without it. */
  private static final double UNRESTRICTED = Knobs.i("or.free", 10) / 100.0;

  private static final double EXPLORE = Knobs.i("or.explore", 0) / 100.0;

  private final Grammar grammar;
  private final SplittableRandom random;
  private final OracleLearner learner;
  private final LinearOracle oracle;
  private final Candidates candidates;

  private final Dropout dropout = new Dropout(DROPOUT);
  private final int margin;

  private OracleTrainer(OracleLearner learner, Grammar grammar, SplittableRandom random, int margin) {
    this.grammar = grammar;
    this.random = random;
    this.learner = learner;
    this.margin = margin;
    oracle = learner.oracle(dropout);
    candidates = new Candidates(grammar.rules());
  }

  /** Trains a model, and calls {@code onEpoch} after each pass. */
  public static OracleModel train(
      List<ParseExample> examples, Grammar grammar, Constraint cfg, long seed, Runnable onEpoch) {
    OracleLearner learner = new OracleLearner(grammar);
    run(learner, examples, grammar, cfg, new SplittableRandom(seed), EPOCHS, MARGIN, onEpoch);
    return learner.pack(MAX_BYTES);
  }

  static void run(OracleLearner learner, List<ParseExample> examples, Grammar grammar, Constraint cfg, SplittableRandom random, int epochs, int margin, Runnable onEpoch) {
    OracleTrainer trainer = new OracleTrainer(learner, grammar, random, margin);
    Constraint unrestricted = new Unrestricted(grammar.rules());
    for (int epoch = 0; epoch < epochs; epoch++) {
      for (ParseExample example : Epochs.shuffled(examples, random)) {
        trainer.learn(example, random.nextDouble() < UNRESTRICTED ? unrestricted : cfg);
      }
      onEpoch.run();
    }
  }

  private void learn(ParseExample example, Constraint constraint) {
    Configuration configuration = Configuration.initial(example.buffer());
    boolean explore = random.nextDouble() < EXPLORE;
    for (int step = 0; step < example.transitions().size(); step++) {
      int transition = example.transitions().getInt(step);
      constraint.permit(configuration, candidates);
      int gold = candidates.indexOf(transition);
      if (gold >= 0 && candidates.size() > 1) {
        dropout.draw(random);
 oracle.score(configuration, candidates);
        int rival = candidates.bestExcept(gold, -1);
        if (candidates.score(gold) - candidates.score(rival) < margin) {
          learner.prefer(oracle, transition, candidates.transition(rival));
        }
        learner.tick();
        if (explore && Transition.kind(transition) == Transition.ACTIVE) {
          int best = 0;
          for (int i = 1;
              i < candidates.size()
                  && Transition.kind(candidates.transition(i)) == Transition.ACTIVE;
              i++) {
            if (configuration.nextWord().readings.get(i).penalty() < 15
                && candidates.score(i) > candidates.score(best)) best = i;
          }
          transition = candidates.transition(best);
        }
      }
      configuration = configuration.apply(transition, 0, grammar);
    }
  }
}
