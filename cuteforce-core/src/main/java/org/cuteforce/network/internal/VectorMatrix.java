package org.cuteforce.network.internal;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.cuteforce.network.internal.VectorKernels.SPECIES;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;

/**
 * A matrix cut into panels of four vectors of outputs. A panel's sums stay in registers while its
 * weights stream by in the order in which they are stored.
 */
final class VectorMatrix implements Matrix {
  private static final int LANES = VectorKernels.LANES;
  private static final int WIDTH = 4 * LANES;

  private final float[][] panels;
  private final int[] all;

  VectorMatrix(Tensor weights) {
    all = IntStream.range(0, weights.columns()).toArray();
    panels = new float[Kernels.padded(weights.rows()) / WIDTH][all.length * WIDTH];
    for (int output = 0; output < weights.rows(); output++) {
      for (int input = 0; input < all.length; input++) {
        panels[output / WIDTH][input * WIDTH + output % WIDTH] = weights.get(output, input);
      }
    }
  }

  @Override
  public void addProducts(float[][] inputs, float[][] outputs, int count) {
    for (int panel = 0; panel < panels.length; panel++) {
      int next = 0;
      for (; next + 2 <= count; next += 2) {
        addTwo(panel, inputs[next], inputs[next + 1], outputs[next], outputs[next + 1]);
      }
      if (next < count) {
        addOne(panel, inputs[next], all, all.length, outputs[next]);
      }
    }
  }

  @Override
  public void addProduct(float[] input, int[] places, int count, float[] output) {
    for (int panel = 0; panel < panels.length; panel++) {
      addOne(panel, input, places, count, output);
    }
  }

  private void addOne(int panel, float[] input, int[] places, int count, float[] output) {
    float[] weights = panels[panel];
    int out = panel * WIDTH;
    FloatVector a = fromArray(SPECIES, output, out);
    FloatVector b = fromArray(SPECIES, output, out + LANES);
    FloatVector c = fromArray(SPECIES, output, out + 2 * LANES);
    FloatVector d = fromArray(SPECIES, output, out + 3 * LANES);
    for (int i = 0; i < count; i++) {
      int at = places[i] * WIDTH;
      FloatVector x = FloatVector.broadcast(SPECIES, input[places[i]]);
      a = a.add(fromArray(SPECIES, weights, at).mul(x));
      b = b.add(fromArray(SPECIES, weights, at + LANES).mul(x));
      c = c.add(fromArray(SPECIES, weights, at + 2 * LANES).mul(x));
      d = d.add(fromArray(SPECIES, weights, at + 3 * LANES).mul(x));
    }
    a.intoArray(output, out);
    b.intoArray(output, out + LANES);
    c.intoArray(output, out + 2 * LANES);
    d.intoArray(output, out + 3 * LANES);
  }

  /** Uses each weight for two inputs, so that the arithmetic sets the pace and not the cache. */
  private void addTwo(int panel, float[] one, float[] two, float[] first, float[] second) {
    float[] weights = panels[panel];
    int out = panel * WIDTH;
    FloatVector a1 = fromArray(SPECIES, first, out);
    FloatVector b1 = fromArray(SPECIES, first, out + LANES);
    FloatVector c1 = fromArray(SPECIES, first, out + 2 * LANES);
    FloatVector d1 = fromArray(SPECIES, first, out + 3 * LANES);
    FloatVector a2 = fromArray(SPECIES, second, out);
    FloatVector b2 = fromArray(SPECIES, second, out + LANES);
    FloatVector c2 = fromArray(SPECIES, second, out + 2 * LANES);
    FloatVector d2 = fromArray(SPECIES, second, out + 3 * LANES);
    for (int i = 0; i < all.length; i++) {
      FloatVector x1 = FloatVector.broadcast(SPECIES, one[i]);
      FloatVector x2 = FloatVector.broadcast(SPECIES, two[i]);
      FloatVector w = fromArray(SPECIES, weights, i * WIDTH);
      a1 = a1.add(w.mul(x1));
      a2 = a2.add(w.mul(x2));
      w = fromArray(SPECIES, weights, i * WIDTH + LANES);
      b1 = b1.add(w.mul(x1));
      b2 = b2.add(w.mul(x2));
      w = fromArray(SPECIES, weights, i * WIDTH + 2 * LANES);
      c1 = c1.add(w.mul(x1));
      c2 = c2.add(w.mul(x2));
      w = fromArray(SPECIES, weights, i * WIDTH + 3 * LANES);
      d1 = d1.add(w.mul(x1));
      d2 = d2.add(w.mul(x2));
    }
    a1.intoArray(first, out);
    b1.intoArray(first, out + LANES);
    c1.intoArray(first, out + 2 * LANES);
    d1.intoArray(first, out + 3 * LANES);
    a2.intoArray(second, out);
    b2.intoArray(second, out + LANES);
    c2.intoArray(second, out + 2 * LANES);
    d2.intoArray(second, out + 3 * LANES);
  }
}
