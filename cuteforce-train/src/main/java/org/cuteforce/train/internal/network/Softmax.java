package org.cuteforce.train.internal.network;

import java.util.Arrays;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Projection;

/** The loss of a choice among scores, and its gradient. Not thread-safe. */
final class Softmax {
  /** A table of exponentials has so many steps in a nat. What is further behind counts as zero. */
  private static final int STEPS = 1024;

  private static final int RANGE = 12;
  private static final float[] EXP = new float[RANGE * STEPS];

  /** A candidate with a smaller gradient is not worth the time. */
  private static final float NEGLIGIBLE = 2e-4f;

  static {
    for (int i = 0; i < EXP.length; i++) {
      EXP[i] = (float) StrictMath.exp(-(double) i / STEPS);
    }
  }

  private final Kernels kernels;
  private final float[] strands = Kernels.newStrands();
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

  /**
   * Writes the probabilities of the first so many scores, and returns their normalizer's logarithm.
   */
  static float normalize(float[] scores, int count, float[] shares) {
    float top = scores[Projection.best(scores, count)];
    float sum = 0;
    Arrays.fill(shares, 0, count, 0);
    for (int i = 0; i < count; i++) {
      float behind = top - scores[i];
      if (behind < RANGE) {
        int step = (int) (behind * STEPS);
        shares[i] = EXP[step] * (1 - behind + (float) step / STEPS);
        sum += shares[i];
      }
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

  /** Writes the gradient of the cross-entropy where any of several classes is right. */
  void chooseAny(float[] scores, int count, int[] allowed, float[] gradient) {
    float[] shares = new float[allowed.length];
    float[] own = new float[allowed.length];
    for (int i = 0; i < own.length; i++) {
      own[i] = scores[allowed[i]];
    }
    loss += normalize(scores, count, gradient) - normalize(own, own.length, shares);
    for (int i = 0; i < own.length; i++) {
      gradient[allowed[i]] -= shares[i];
    }
  }

  /** Returns the gradient of the cross-entropy of the log-odds that something holds. */
  float affirm(float score, boolean holds) {
    float[] gradient = new float[2];
    choose(new float[] {score, 0}, 2, holds ? 0 : 1, 0, gradient);
    return gradient[0];
  }

  /** Adds to each score the inner product of one query with that candidate's answer. */
  void ask(Signal queries, int query, Signal answers, int[] candidates, float[] scores) {
    float[][] rows = new float[candidates.length][];
    Arrays.setAll(rows, i -> answers.values[candidates[i]]);
    float[] products = new float[rows.length];
    kernels.dots(queries.values[query], rows, rows.length, strands, products);
    for (int i = 0; i < rows.length; i++) {
      scores[i] += products[i];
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
