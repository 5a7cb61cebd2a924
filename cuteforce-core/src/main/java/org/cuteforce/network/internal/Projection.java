package org.cuteforce.network.internal;

import java.util.Arrays;

/** A layer with a bias, whose outputs last until its next use. One worker's: not thread-safe. */
public final class Projection {
  private final Kernels kernels;
  private final Matrix weights;
  private final float[] bias;
  private final Rows outputs;
  private final float[][] one = new float[1][];

  /** Creates the scratch memory. */
  public Projection(Matrix weights, float[] bias, Kernels kernels) {
    this.kernels = kernels;
    this.weights = weights;
    this.bias = bias;
    outputs = new Rows(bias.length);
  }

  /** Returns the place of the highest among the first so many scores. */
  public static int best(float[] scores, int count) {
    int best = 0;
    float top = scores[0];
    for (int i = 1; i < count; i++) {
      if (scores[i] > top) {
        top = scores[i];
        best = i;
      }
    }
    return best;
  }

  /** Returns an output for each input. */
  public float[][] apply(float[][] inputs) {
    float[][] rows = Arrays.copyOf(outputs.fill(inputs.length, bias), inputs.length);
    weights.addProducts(inputs, rows, inputs.length);
    return rows;
  }

  /** Returns what is positive in those. */
  public float[][] rectified(float[][] inputs) {
    float[][] rows = apply(inputs);
    for (float[] row : rows) {
      one[0] = row;
      kernels.sum(one, 1, 0, row);
    }
    return rows;
  }
}
