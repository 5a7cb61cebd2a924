package org.cuteforce.network.internal;

import static org.cuteforce.network.internal.Arithmetic.fma;

import java.util.Arrays;

/**
 * A matrix with a row for each input. A loop adds three rows to three outputs; the JIT compiler
 * would not turn a larger one into vector code.
 */
final class PlainMatrix implements Matrix {
  /** So many weights stay in the nearest cache while all outputs pass by. */
  private static final int SLICE = 6144;

  /** The loops may go a little beyond the depth, where the rows count zero times. */
  private final float[][] rows;

  private final int depth;
  private final int sliceRows;

  PlainMatrix(float[][] byInput) {
    depth = byInput.length;
    rows = Arrays.copyOf(byInput, depth + 3);
    Arrays.fill(rows, depth, depth + 3, byInput[0]);
    sliceRows = 3 * Math.max(1, SLICE / 3 / byInput[0].length);
  }

  @Override
  public void addProducts(float[][] inputs, float[][] outputs, int count) {
    int together = count - count % 3;
    for (int start = 0; start < depth; start += sliceRows) {
      int end = Math.min(depth, start + sliceRows);
      for (int first = 0; first < together; first += 3) {
        for (int row = start; row < end; row += 3) {
          addThree(row, inputs, outputs, first);
        }
      }
    }
    for (int alone = together; alone < count; alone++) {
      for (int row = 0; row < depth; row += 4) {
        addFour(row, inputs[alone], outputs[alone]);
      }
    }
  }

  private float factor(float[] input, int row) {
    return row < depth ? input[row] : 0;
  }

  private void addThree(int row, float[][] inputs, float[][] outputs, int first) {
    float[] rowA = rows[row];
    float[] rowB = rows[row + 1];
    float[] rowC = rows[row + 2];
    float[] sum1 = outputs[first];
    float a1 = factor(inputs[first], row);
    float b1 = factor(inputs[first], row + 1);
    float c1 = factor(inputs[first], row + 2);
    float[] sum2 = outputs[first + 1];
    float a2 = factor(inputs[first + 1], row);
    float b2 = factor(inputs[first + 1], row + 1);
    float c2 = factor(inputs[first + 1], row + 2);
    float[] sum3 = outputs[first + 2];
    float a3 = factor(inputs[first + 2], row);
    float b3 = factor(inputs[first + 2], row + 1);
    float c3 = factor(inputs[first + 2], row + 2);
    for (int i = 0; i < sum1.length; i++) {
      float a = rowA[i];
      float b = rowB[i];
      float c = rowC[i];
      sum1[i] = fma(c, c1, fma(b, b1, fma(a, a1, sum1[i])));
      sum2[i] = fma(c, c2, fma(b, b2, fma(a, a2, sum2[i])));
      sum3[i] = fma(c, c3, fma(b, b3, fma(a, a3, sum3[i])));
    }
  }

  private void addFour(int row, float[] input, float[] sum) {
    float a = factor(input, row);
    float[] rowA = rows[row];
    float b = factor(input, row + 1);
    float[] rowB = rows[row + 1];
    float c = factor(input, row + 2);
    float[] rowC = rows[row + 2];
    float d = factor(input, row + 3);
    float[] rowD = rows[row + 3];
    for (int i = 0; i < sum.length; i++) {
      float half = fma(rowB[i], b, fma(rowA[i], a, sum[i]));
      sum[i] = fma(rowD[i], d, fma(rowC[i], c, half));
    }
  }
}
