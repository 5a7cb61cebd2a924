package org.cuteforce.network.internal;

import java.util.stream.IntStream;

/**
 * The kernels in plain loops. Each inner loop reads all its arrays at the same index, which is the
 * form that the JIT compiler turns into vector code by itself.
 */
public final class PlainKernels implements Kernels {
  @Override
  public Matrix matrix(Tensor weights) {
    float[][] byInput = new float[weights.columns()][Kernels.padded(weights.rows())];
    for (int output = 0; output < weights.rows(); output++) {
      for (int input = 0; input < byInput.length; input++) {
        byInput[input][output] = weights.get(output, input);
      }
    }
    return new Rows(byInput);
  }

  @Override
  public void sum(float[][] rows, int count, float[] sum) {
    System.arraycopy(rows[0], 0, sum, 0, sum.length);
    int next = 1;
    for (; next + 2 <= count; next += 2) {
      add(rows[next], rows[next + 1], sum);
    }
    if (next < count) {
      add(1, rows[next], sum);
    }
  }

  @Override
  public void step(float[] gates, float[] cell, float[] hidden) {
    int width = cell.length;
    for (int i = 0; i < width; i++) {
      cell[i] =
          Tanh.sigmoid(gates[width + i]) * cell[i]
              + Tanh.sigmoid(gates[i]) * Tanh.of(gates[2 * width + i]);
    }
    for (int i = 0; i < width; i++) {
      hidden[i] = Tanh.sigmoid(gates[3 * width + i]) * Tanh.of(cell[i]);
    }
  }

  private static void add(float[] first, float[] second, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] = sum[i] + first[i] + second[i];
    }
  }

  private static void add(float factor, float[] row, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += row[i] * factor;
    }
  }

  /** The weights of each input, as one row. */
  private static final class Rows implements Matrix {
    private final float[][] rows;
    private final int[] all;

    Rows(float[][] rows) {
      this.rows = rows;
      all = IntStream.range(0, rows.length).toArray();
    }

    @Override
    public void addProducts(float[][] inputs, float[][] outputs, int count) {
      for (int i = 0; i < count; i++) {
        addProduct(inputs[i], all, all.length, outputs[i]);
      }
    }

    @Override
    public void addProduct(float[] input, int[] places, int count, float[] output) {
      int next = 0;
      for (; next + 4 <= count; next += 4) {
        addFour(input, places, next, output);
      }
      for (; next < count; next++) {
        add(input[places[next]], rows[places[next]], output);
      }
    }

    private void addFour(float[] input, int[] places, int first, float[] sum) {
      float a = input[places[first]];
      float b = input[places[first + 1]];
      float c = input[places[first + 2]];
      float d = input[places[first + 3]];
      float[] rowA = rows[places[first]];
      float[] rowB = rows[places[first + 1]];
      float[] rowC = rows[places[first + 2]];
      float[] rowD = rows[places[first + 3]];
      for (int i = 0; i < sum.length; i++) {
        sum[i] = sum[i] + rowA[i] * a + rowB[i] * b + rowC[i] * c + rowD[i] * d;
      }
    }
  }
}
