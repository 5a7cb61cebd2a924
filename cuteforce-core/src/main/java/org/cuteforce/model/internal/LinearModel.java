package org.cuteforce.model.internal;

/**
 * Feature templates with their weights.
 *
 * @param templates the features
 * @param weights trained weights, or a learner's while it trains
 */
public record LinearModel(Templates templates, Weights weights) {
  /** Reads a model whose templates are made of the given atoms. */
  public static <A extends Enum<A>> LinearModel read(ModelInput in, Class<A> atoms) {
    return new LinearModel(new Templates(atoms, in.readString()), PackedWeights.read(in));
  }

  /** Writes a model whose training has ended. */
  public void write(ModelOutput out) {
    out.write(templates.table());
    ((PackedWeights) weights).write(out);
  }
}
