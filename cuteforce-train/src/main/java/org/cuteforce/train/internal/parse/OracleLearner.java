package org.cuteforce.train.internal.parse;

import org.cuteforce.lexicon.internal.Reading;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.Weights;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.LinearOracle;
import org.cuteforce.parse.internal.OracleModel;
import org.cuteforce.parse.internal.Transition;
import org.cuteforce.train.internal.learn.Dropout;
import org.cuteforce.train.internal.learn.Packer;
import org.cuteforce.train.internal.learn.Perceptron;
import org.cuteforce.train.internal.tag.Updates;

/** The two perceptrons of a {@link LinearOracle} in training. */
final class OracleLearner {
  /** The share of a model's bytes that goes to the readings. */
  private static final int READINGS_PERCENT = 10;

  private final Grammar grammar;
  private final Perceptron transitions;
  private final Perceptron readings;

  OracleLearner(Grammar grammar) {
    this.grammar = grammar;
    transitions = new Perceptron(grammar.rules().size() + 2);
    readings = new Perceptron(grammar.supertags().partCount() + Reading.MAX_PENALTY + 2);
  }

  /** Returns an oracle that scores with the current weights, less those that are dropped. */
  LinearOracle oracle(Dropout dropout) {
    return new LinearOracle(model(dropout.over(transitions), dropout.over(readings)), grammar);
  }

  /** Changes the score of a transition in the state whose features the oracle holds. */
  void update(LinearOracle oracle, int transition, int delta) {
    transitions.update(oracle.transitions().keys, LinearOracle.column(transition), delta);
    updateReading(oracle, transition, delta);
  }

  /** Raises one transition against another in the state whose features the oracle holds. */
  void prefer(LinearOracle oracle, int winner, int loser) {
    if (LinearOracle.column(winner) == LinearOracle.column(loser)) {
      updateReading(oracle, winner, 1);
      updateReading(oracle, loser, -1);
    } else {
      update(oracle, winner, 1);
      update(oracle, loser, -1);
    }
  }

  private void updateReading(LinearOracle oracle, int transition, int delta) {
    if (Transition.kind(transition) == Transition.ACTIVE && Transition.argument(transition) > 0) {
      Updates.prefer(oracle.readings(), Transition.argument(transition), 0, delta, readings);
    }
  }

  void tick() {
    transitions.tick();
    readings.tick();
  }

  void restartAverage() {
    transitions.restartAverage();
    readings.restartAverage();
  }

  OracleModel pack(int maxBytes) {
    Packer transitionPacker = new Packer(transitions);
    Packer readingPacker = new Packer(readings);
    float unit = Math.max(transitionPacker.unit(), readingPacker.unit());
    int readingBytes = maxBytes / 100 * READINGS_PERCENT;
    return model(
        transitionPacker.pack(maxBytes - readingBytes, unit),
        readingPacker.pack(readingBytes, unit));
  }

  private static OracleModel model(Weights transitionWeights, Weights readingWeights) {
    return new OracleModel(
        new LinearModel(OracleFeatures.TRANSITIONS, transitionWeights),
        new LinearModel(OracleFeatures.READINGS, readingWeights));
  }
}
