package org.cuteforce.network.internal;

import static org.cuteforce.network.internal.Arithmetic.fma;

/**
 * A matrix with a row for each input. A loop adds three rows to two outputs; the JIT compiler would
 * not turn a much larger one into vector code.
 */
final class PlainMatrix implements Matrix {
  /** So many inputs' weights stay in the nearest cache while all outputs pass by. */
  private static final int SLICE = 48;

  private final float[][] rows;

  PlainMatrix(float[][] byInput) {
    rows = byInput;
  }

  @Override
  public void addProducts(float[][] inputs, float[][] outputs, int count) {
    for (int start = 0; start < rows.length; start += SLICE) {
      int end = Math.min(rows.length, start + SLICE);
      for (int i = 0; i < count; i += 2) {
        int next = start;
        for (; i + 1 < count && next + 3 <= end; next += 3) {
          addThree(inputs[i], inputs[i + 1], next, outputs[i], outputs[i + 1]);
        }
        for (int alone = i; alone < Math.min(count, i + 2); alone++) {
          add(inputs[alone], next, end, outputs[alone]);
        }
      }
    }
  }

  private void add(float[] input, int start, int end, float[] sum) {
    int next = start;
    for (; next + 4 <= end; next += 4) {
      addFour(input, next, sum);
    }
    for (; next < end; next++) {
      addOne(input[next], rows[next], sum);
    }
  }

  private void addThree(float[] one, float[] two, int first, float[] sumOne, float[] sumTwo) {
    float[] rowA = rows[first];
    float[] rowB = rows[first + 1];
    float[] rowC = rows[first + 2];
    float a1 = one[first];
    float b1 = one[first + 1];
    float c1 = one[first + 2];
    float a2 = two[first];
    float b2 = two[first + 1];
    float c2 = two[first + 2];
    for (int i = 0; i < sumOne.length; i++) {
      float a = rowA[i];
      float b = rowB[i];
      float c = rowC[i];
      sumOne[i] = fma(c, c1, fma(b, b1, fma(a, a1, sumOne[i])));
      sumTwo[i] = fma(c, c2, fma(b, b2, fma(a, a2, sumTwo[i])));
    }
  }

  private static void addOne(float factor, float[] row, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] = fma(row[i], factor, sum[i]);
    }
  }

  private void addFour(float[] input, int first, float[] sum) {
    float a = input[first];
    float b = input[first + 1];
    float c = input[first + 2];
    float d = input[first + 3];
    float[] rowA = rows[first];
    float[] rowB = rows[first + 1];
    float[] rowC = rows[first + 2];
    float[] rowD = rows[first + 3];
    for (int i = 0; i < sum.length; i++) {
      float half = fma(rowB[i], b, fma(rowA[i], a, sum[i]));
      sum[i] = fma(rowD[i], d, fma(rowC[i], c, half));
    }
  }
}
