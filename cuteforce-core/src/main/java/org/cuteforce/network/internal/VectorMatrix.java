package org.cuteforce.network.internal;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.cuteforce.network.internal.VectorKernels.SPECIES;

import java.lang.invoke.VarHandle;
import java.util.List;
import jdk.incubator.vector.FloatVector;

/**
 * A matrix cut into panels of four vectors of outputs. A panel's sums stay in registers while its
 * weights stream by in the order in which they are stored.
 */
final class VectorMatrix implements Matrix {
  private static final int LANES = VectorKernels.LANES;
  private static final int WIDTH = 4 * LANES;

  /** Only the processors with the widest vectors have registers for four inputs' sums. */
  private static final boolean ROOMY = LANES >= 16;

  /** An x86 with narrower vectors has only sixteen registers for them. */
  private static final boolean CRAMPED =
      !ROOMY && List.of("amd64", "x86_64").contains(System.getProperty("os.arch", ""));

  private final float[][] panels;
  private final int depth;

  VectorMatrix(float[][] byInput) {
    depth = byInput.length;
    panels = new float[byInput[0].length / WIDTH][depth * WIDTH];
    for (int input = 0; input < depth; input++) {
      for (int panel = 0; panel < panels.length; panel++) {
        System.arraycopy(byInput[input], panel * WIDTH, panels[panel], input * WIDTH, WIDTH);
      }
    }
  }

  /**
   * Uses each weight for several inputs, so that the arithmetic sets the pace and not the cache.
   */
  @Override
  public void addProducts(float[][] inputs, float[][] outputs, int count) {
    for (int panel = 0; panel < panels.length; panel++) {
      int next = 0;
      for (; ROOMY && next + 4 <= count; next += 4) {
        addFour(panel, inputs, outputs, next);
      }
      for (; next + 2 <= count; next += 2) {
        addTwo(panel, inputs, outputs, next);
      }
      if (next < count) {
        addOne(panel, inputs, outputs, next);
      }
    }
  }

  private void addOne(int panel, float[][] inputs, float[][] outputs, int first) {
    float[] weights = panels[panel];
    int out = panel * WIDTH;
    float[] in1 = inputs[first];
    float[] sum1 = outputs[first];
    FloatVector a1 = fromArray(SPECIES, sum1, out);
    FloatVector b1 = fromArray(SPECIES, sum1, out + LANES);
    FloatVector c1 = fromArray(SPECIES, sum1, out + 2 * LANES);
    FloatVector d1 = fromArray(SPECIES, sum1, out + 3 * LANES);
    for (int i = 0; i < depth; i++) {
      FloatVector x1 = FloatVector.broadcast(SPECIES, in1[i]);
      FloatVector w = fromArray(SPECIES, weights, i * WIDTH);
      a1 = w.fma(x1, a1);
      w = fromArray(SPECIES, weights, i * WIDTH + LANES);
      b1 = w.fma(x1, b1);
      w = fromArray(SPECIES, weights, i * WIDTH + 2 * LANES);
      c1 = w.fma(x1, c1);
      w = fromArray(SPECIES, weights, i * WIDTH + 3 * LANES);
      d1 = w.fma(x1, d1);
    }
    a1.intoArray(sum1, out);
    b1.intoArray(sum1, out + LANES);
    c1.intoArray(sum1, out + 2 * LANES);
    d1.intoArray(sum1, out + 3 * LANES);
  }

  private void addTwo(int panel, float[][] inputs, float[][] outputs, int first) {
    float[] weights = panels[panel];
    int out = panel * WIDTH;
    float[] in1 = inputs[first];
    float[] in2 = inputs[first + 1];
    float[] sum1 = outputs[first];
    FloatVector a1 = fromArray(SPECIES, sum1, out);
    FloatVector b1 = fromArray(SPECIES, sum1, out + LANES);
    FloatVector c1 = fromArray(SPECIES, sum1, out + 2 * LANES);
    FloatVector d1 = fromArray(SPECIES, sum1, out + 3 * LANES);
    float[] sum2 = outputs[first + 1];
    FloatVector a2 = fromArray(SPECIES, sum2, out);
    FloatVector b2 = fromArray(SPECIES, sum2, out + LANES);
    FloatVector c2 = fromArray(SPECIES, sum2, out + 2 * LANES);
    FloatVector d2 = fromArray(SPECIES, sum2, out + 3 * LANES);
    for (int i = 0; i < depth; i++) {
      if (CRAMPED) {
        // No instruction on an x86, but it keeps the compiler from fetching for later rounds, for
        // which there are no registers. Java 25 would otherwise lose a third of this loop's speed.
        VarHandle.loadLoadFence();
      }
      FloatVector x1 = FloatVector.broadcast(SPECIES, in1[i]);
      FloatVector x2 = FloatVector.broadcast(SPECIES, in2[i]);
      FloatVector w = fromArray(SPECIES, weights, i * WIDTH);
      a1 = w.fma(x1, a1);
      a2 = w.fma(x2, a2);
      w = fromArray(SPECIES, weights, i * WIDTH + LANES);
      b1 = w.fma(x1, b1);
      b2 = w.fma(x2, b2);
      w = fromArray(SPECIES, weights, i * WIDTH + 2 * LANES);
      c1 = w.fma(x1, c1);
      c2 = w.fma(x2, c2);
      w = fromArray(SPECIES, weights, i * WIDTH + 3 * LANES);
      d1 = w.fma(x1, d1);
      d2 = w.fma(x2, d2);
    }
    a1.intoArray(sum1, out);
    b1.intoArray(sum1, out + LANES);
    c1.intoArray(sum1, out + 2 * LANES);
    d1.intoArray(sum1, out + 3 * LANES);
    a2.intoArray(sum2, out);
    b2.intoArray(sum2, out + LANES);
    c2.intoArray(sum2, out + 2 * LANES);
    d2.intoArray(sum2, out + 3 * LANES);
  }

  private void addFour(int panel, float[][] inputs, float[][] outputs, int first) {
    float[] weights = panels[panel];
    int out = panel * WIDTH;
    float[] in1 = inputs[first];
    float[] in2 = inputs[first + 1];
    float[] in3 = inputs[first + 2];
    float[] in4 = inputs[first + 3];
    float[] sum1 = outputs[first];
    FloatVector a1 = fromArray(SPECIES, sum1, out);
    FloatVector b1 = fromArray(SPECIES, sum1, out + LANES);
    FloatVector c1 = fromArray(SPECIES, sum1, out + 2 * LANES);
    FloatVector d1 = fromArray(SPECIES, sum1, out + 3 * LANES);
    float[] sum2 = outputs[first + 1];
    FloatVector a2 = fromArray(SPECIES, sum2, out);
    FloatVector b2 = fromArray(SPECIES, sum2, out + LANES);
    FloatVector c2 = fromArray(SPECIES, sum2, out + 2 * LANES);
    FloatVector d2 = fromArray(SPECIES, sum2, out + 3 * LANES);
    float[] sum3 = outputs[first + 2];
    FloatVector a3 = fromArray(SPECIES, sum3, out);
    FloatVector b3 = fromArray(SPECIES, sum3, out + LANES);
    FloatVector c3 = fromArray(SPECIES, sum3, out + 2 * LANES);
    FloatVector d3 = fromArray(SPECIES, sum3, out + 3 * LANES);
    float[] sum4 = outputs[first + 3];
    FloatVector a4 = fromArray(SPECIES, sum4, out);
    FloatVector b4 = fromArray(SPECIES, sum4, out + LANES);
    FloatVector c4 = fromArray(SPECIES, sum4, out + 2 * LANES);
    FloatVector d4 = fromArray(SPECIES, sum4, out + 3 * LANES);
    for (int i = 0; i < depth; i++) {
      FloatVector x1 = FloatVector.broadcast(SPECIES, in1[i]);
      FloatVector x2 = FloatVector.broadcast(SPECIES, in2[i]);
      FloatVector x3 = FloatVector.broadcast(SPECIES, in3[i]);
      FloatVector x4 = FloatVector.broadcast(SPECIES, in4[i]);
      FloatVector w = fromArray(SPECIES, weights, i * WIDTH);
      a1 = w.fma(x1, a1);
      a2 = w.fma(x2, a2);
      a3 = w.fma(x3, a3);
      a4 = w.fma(x4, a4);
      w = fromArray(SPECIES, weights, i * WIDTH + LANES);
      b1 = w.fma(x1, b1);
      b2 = w.fma(x2, b2);
      b3 = w.fma(x3, b3);
      b4 = w.fma(x4, b4);
      w = fromArray(SPECIES, weights, i * WIDTH + 2 * LANES);
      c1 = w.fma(x1, c1);
      c2 = w.fma(x2, c2);
      c3 = w.fma(x3, c3);
      c4 = w.fma(x4, c4);
      w = fromArray(SPECIES, weights, i * WIDTH + 3 * LANES);
      d1 = w.fma(x1, d1);
      d2 = w.fma(x2, d2);
      d3 = w.fma(x3, d3);
      d4 = w.fma(x4, d4);
    }
    a1.intoArray(sum1, out);
    b1.intoArray(sum1, out + LANES);
    c1.intoArray(sum1, out + 2 * LANES);
    d1.intoArray(sum1, out + 3 * LANES);
    a2.intoArray(sum2, out);
    b2.intoArray(sum2, out + LANES);
    c2.intoArray(sum2, out + 2 * LANES);
    d2.intoArray(sum2, out + 3 * LANES);
    a3.intoArray(sum3, out);
    b3.intoArray(sum3, out + LANES);
    c3.intoArray(sum3, out + 2 * LANES);
    d3.intoArray(sum3, out + 3 * LANES);
    a4.intoArray(sum4, out);
    b4.intoArray(sum4, out + LANES);
    c4.intoArray(sum4, out + 2 * LANES);
    d4.intoArray(sum4, out + 3 * LANES);
  }
}
