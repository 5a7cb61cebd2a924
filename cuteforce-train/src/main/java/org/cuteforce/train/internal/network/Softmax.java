package org.cuteforce.train.internal.network;

import org.cuteforce.network.internal.Kernels;

/** The loss of a choice among scores, and its gradient. Not thread-safe. */
final class Softmax {
  /** A table of exponentials has so many steps in a nat. What is further behind counts as zero. */
  private static final int STEPS = 1024;

  private static final float[] EXP = new float[14 * STEPS];

  /** A candidate with a smaller gradient is not worth the time. */
  private static final float NEGLIGIBLE = 2e-4f;

  static {
    for (int i = 0; i < EXP.length; i++) {
      EXP[i] = (float) StrictMath.exp(-(double) i / STEPS);
    }
  }

  private final Kernels kernels;
  private final float[] strands = new float[Kernels.STRANDS];
  private double loss;

  Softmax(Kernels kernels) {
    this.kernels = kernels;
  }

  /** Returns the sum of the losses since the last call, in nats. */
  double takeLoss() {
    double sum = loss;
    loss = 0;
    return sum;
  }

  static int best(float[] scores, int count) {
    int best = 0;
    for (int i = 1; i < count; i++) {
      if (scores[i] > scores[best]) {
        best = i;
      }
    }
    return best;
  }

  /**
   * Writes the probabilities of the first so many scores, and returns their normalizer's logarithm.
   */
  static float normalize(float[] scores, int count, float[] shares) {
    float top = scores[best(scores, count)];
    float sum = 0;
    for (int i = 0; i < count; i++) {
      float behind = top - scores[i];
      int step = (int) (behind * STEPS);
      shares[i] = step < EXP.length ? EXP[step] * (1 - behind + (float) step / STEPS) : 0;
      sum += shares[i];
    }
    scale(shares, count, 1 / sum);
    return top + (float) StrictMath.log(sum);
  }

  static void scale(float[] values, int count, float factor) {
    for (int i = 0; i < count; i++) {
      values[i] *= factor;
    }
  }

  /**
   * Writes the gradient of the cross-entropy.
   *
   * @param pull the weight of a second loss, the square of the normalizer's logarithm. It makes
   *     each score the logarithm of a probability by itself
   */
  void choose(float[] scores, int count, int gold, float pull, float[] gradient) {
    float total = normalize(scores, count, gradient);
    loss += total - scores[gold] + pull * total * total;
    scale(gradient, count, 1 + 2 * pull * total);
    gradient[gold] -= 1;
  }

  /** Adds to each score the inner product of one query with that candidate's answer. */
  void ask(Signal queries, int query, Signal answers, int[] candidates, float[] scores) {
    for (int i = 0; i < candidates.length; i++) {
      scores[i] += kernels.dot(queries.values[query], answers.values[candidates[i]], strands);
    }
  }

  /** Passes the gradient of the scores back through {@link #ask}. */
  void answer(Signal queries, int query, Signal answers, int[] candidates, float[] gradient) {
    for (int i = 0; i < candidates.length; i++) {
      if (Math.abs(gradient[i]) > NEGLIGIBLE) {
        kernels.add(gradient[i], answers.values[candidates[i]], queries.gradient[query]);
        kernels.add(gradient[i], queries.values[query], answers.gradient[candidates[i]]);
      }
    }
  }
}
