package org.cuteforce.train.internal.parse;

import java.util.List;
import java.util.SplittableRandom;
import org.cuteforce.lexicon.internal.Reading;
import org.cuteforce.parse.internal.Candidates;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Constraint;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.LinearOracle;
import org.cuteforce.parse.internal.OracleModel;
import org.cuteforce.parse.internal.Transition;
import org.cuteforce.parse.internal.Unrestricted;
import org.cuteforce.train.internal.learn.Dropout;
import org.cuteforce.train.internal.learn.Epochs;

/** Trains the deterministic parser's oracle, one decision at a time along the gold transitions. */
public final class OracleTrainer {
  /** The passes over the data. */
  public static final int EPOCHS = 6;

  private static final int MARGIN = 40;
  private static final double DROPOUT = 0.1;
  private static final int MAX_BYTES = 5_500_000;

  /** The share of sentences parsed without the CFG, so that the oracle also works without it. */
  private static final double UNRESTRICTED = 0.1;

  /** The share of sentences built over the oracle's own choice of readings, right or wrong. */
  private static final double OWN_READINGS = 0.7;

  private final Grammar grammar;
  private final Constraint cfg;
  private final SplittableRandom random;
  private final OracleLearner learner;
  private final Dropout dropout = new Dropout(DROPOUT);
  private final LinearOracle oracle;
  private final Candidates candidates;

  OracleTrainer(OracleLearner learner, Grammar grammar, Constraint cfg, SplittableRandom random) {
    this.grammar = grammar;
    this.cfg = cfg;
    this.random = random;
    this.learner = learner;
    oracle = learner.oracle(dropout);
    candidates = new Candidates(grammar.rules());
  }

  /** Trains a model, and calls {@code onEpoch} after each pass. */
  public static OracleModel train(
      List<ParseExample> examples, Grammar grammar, Constraint cfg, long seed, Runnable onEpoch) {
    OracleLearner learner = new OracleLearner(grammar);
    OracleTrainer trainer = new OracleTrainer(learner, grammar, cfg, new SplittableRandom(seed));
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      trainer.epoch(examples, OWN_READINGS);
      onEpoch.run();
    }
    return learner.pack(MAX_BYTES);
  }

  /** Makes one pass, with a share of the sentences over the oracle's own readings. */
  void epoch(List<ParseExample> examples, double ownReadings) {
    Constraint unrestricted = new Unrestricted(grammar.rules());
    for (ParseExample example : Epochs.shuffled(examples, random)) {
      Constraint constraint = random.nextDouble() < UNRESTRICTED ? unrestricted : cfg;
      learn(example, constraint, random.nextDouble() < ownReadings);
    }
  }

  private void learn(ParseExample example, Constraint constraint, boolean ownReadings) {
    Configuration state = Configuration.initial(example.buffer());
    for (int step = 0; step < example.transitions().size(); step++) {
      int transition = example.transitions().getInt(step);
      constraint.permit(state, candidates);
      // Over a wrong reading, the CFG may veto the gold transition. There is nothing to learn then.
      int gold = candidates.indexOf(transition);
      if (gold >= 0 && candidates.size() > 1) {
        dropout.draw(random);
        oracle.score(state, candidates);
        int rival = candidates.bestExcept(gold, -1);
        if (candidates.score(gold) - candidates.score(rival) < MARGIN) {
          learner.prefer(oracle, transition, candidates.transition(rival));
        }
        learner.tick();
        if (ownReadings && Transition.kind(transition) == Transition.ACTIVE) {
          transition = bestReading(state.nextWord().readings);
        }
      }
      state = state.apply(transition, 0, grammar);
    }
  }

  /** Returns the best ACTIVE among the readings that the supertagger itself offered. */
  private int bestReading(List<Reading> readings) {
    int best = candidates.indexOf(Transition.ACTIVE.with(0));
    for (int rank = 1; rank < readings.size(); rank++) {
      int index = candidates.indexOf(Transition.ACTIVE.with(rank));
      if (readings.get(rank).penalty() < Reading.MAX_PENALTY
          && candidates.score(index) > candidates.score(best)) {
        best = index;
      }
    }
    return candidates.transition(best);
  }
}
