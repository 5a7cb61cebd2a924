package org.cuteforce.train.parse;

import java.util.function.UnaryOperator;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.Weights;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.LinearOracle;
import org.cuteforce.parse.internal.OracleModel;
import org.cuteforce.parse.internal.Transition;
import org.cuteforce.tag.internal.Reading;
import org.cuteforce.train.learn.Packer;
import org.cuteforce.train.learn.Perceptron;
import org.cuteforce.train.tag.Updates;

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

  /** Returns an oracle that scores with the current weights, seen through a filter. */
  LinearOracle oracle(UnaryOperator<Weights> filter) {
    return new LinearOracle(model(filter.apply(transitions), filter.apply(readings)), grammar);
  }

  /** Changes the score of a transition in the state whose features the oracle holds. */
  void update(LinearOracle oracle, int transition, int delta) {
    transitions.update(oracle.transitions().keys, oracle.column(transition), delta);
    updateReading(oracle, transition, delta);
  }

  /** Raises one transition against another in the state whose features the oracle holds. */
  void prefer(LinearOracle oracle, int winner, int loser) {
    if (oracle.column(winner) == oracle.column(loser)) {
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

  OracleModel pack(int maxBytes) {
    float unit = Packer.unit(transitions, readings);
    int readingBytes = maxBytes / 100 * READINGS_PERCENT;
    return model(
        Packer.pack(transitions, maxBytes - readingBytes, unit),
        Packer.pack(readings, readingBytes, unit));
  }

  private static OracleModel model(Weights transitionWeights, Weights readingWeights) {
    return new OracleModel(
        new LinearModel(OracleFeatures.TRANSITIONS, transitionWeights),
        new LinearModel(OracleFeatures.READINGS, readingWeights));
  }
}
