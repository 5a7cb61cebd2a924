package org.cuteforce.train.learn;

import java.util.SplittableRandom;
import org.cuteforce.model.internal.Scorer;
import org.cuteforce.model.internal.Weights;

/**
 * Hides a random share of the features from each decision, and from the update that follows it, so
 * that the others learn to do without them. Not thread-safe.
 */
public final class Dropout implements Weights {
  private final Weights weights;
  private final int threshold;
  private final SplittableRandom random;

  /** Hides each feature with a probability. */
  public Dropout(Weights weights, double probability, SplittableRandom random) {
    this.weights = weights;
    this.threshold = (int) (probability * 256);
    this.random = random;
  }

  @Override
  public int classCount() {
    return weights.classCount();
  }

  @Override
  public float unit() {
    return weights.unit();
  }

  @Override
  public void score(Scorer scorer, int[] classes, int count) {
    long bits = 0;
    for (int i = 0; i < scorer.keys.length; i++) {
      bits = i % Long.BYTES == 0 ? random.nextLong() : bits >>> Byte.SIZE;
      scorer.keys[i] &= (threshold - 1 - (bits & 0xFF)) >> 63;
    }
    weights.score(scorer, classes, count);
  }
}
