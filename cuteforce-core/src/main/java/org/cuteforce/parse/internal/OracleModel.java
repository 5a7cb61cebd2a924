package org.cuteforce.parse.internal;

import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * The weights of a {@link LinearOracle}. Both parts share one unit.
 *
 * @param transitions scores ACTIVE, ACCEPT, then each rule
 * @param readings scores the parts of a supertag, then the supertagger's penalties
 */
public record OracleModel(LinearModel transitions, LinearModel readings) {
  public static OracleModel read(ModelInput in) {
    return new OracleModel(
        LinearModel.read(in, StateAtom.class), LinearModel.read(in, StateAtom.class));
  }

  public void write(ModelOutput out) {
    transitions.write(out);
    readings.write(out);
  }

  /** Returns the learner's weight that one point of score stands for. */
  public float unit() {
    return transitions.weights().unit();
  }
}
