package org.cuteforce.network.internal;

import java.util.Arrays;

/** A layer that adds to each word's vector what it reads in a few neighbours. Immutable. */
public final class Convolution {
  private final Kernels kernels;
  private final int[] offsets;
  private final Matrix[] weights;
  private final float[] bias;

  /** Lays out one of a network's window layers. */
  public Convolution(Network network, int layer, Kernels kernels) {
    this.kernels = kernels;
    offsets = network.windows().get(layer).stream().mapToInt(Integer::intValue).toArray();
    weights = new Matrix[offsets.length];
    Arrays.setAll(weights, i -> kernels.matrix(network.get(Network.window(layer, offsets[i]))));
    bias = network.biasOf(Network.window(layer));
  }

  /** Returns how many words to the right it reads. */
  public int lookAhead() {
    return Math.max(0, offsets[offsets.length - 1]);
  }

  /**
   * Updates the vectors of some sentences.
   *
   * @param starts the row at which each sentence starts, and last the end
   */
  public void run(float[][] vectors, int[] starts, Rows scratch) {
    float[][] sums = scratch.fill(vectors.length, bias);
    float[][] inputs = new float[vectors.length][];
    float[][] outputs = new float[vectors.length][];
    for (int i = 0; i < offsets.length; i++) {
      int count = 0;
      for (int sentence = 0; sentence + 1 < starts.length; sentence++) {
        int first = starts[sentence] + Math.max(0, -offsets[i]);
        int length = starts[sentence + 1] - Math.max(0, offsets[i]) - first;
        if (length > 0) {
          System.arraycopy(vectors, first + offsets[i], inputs, count, length);
          System.arraycopy(sums, first, outputs, count, length);
          count += length;
        }
      }
      weights[i].addProducts(inputs, outputs, count);
    }
    for (int row = 0; row < vectors.length; row++) {
      kernels.addPositive(sums[row], vectors[row]);
    }
  }
}
