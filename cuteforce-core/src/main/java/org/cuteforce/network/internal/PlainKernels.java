package org.cuteforce.network.internal;

/**
 * The kernels in plain loops. Each inner loop reads all its arrays at the same index, which is the
 * form that the JIT compiler turns into vector code by itself.
 */
public final class PlainKernels implements Kernels {
  @Override
  public Matrix matrix(float[][] byInput) {
    return new PlainMatrix(byInput);
  }

  @Override
  public void sum(float[][] rows, int count, float floor, float[] sum) {
    System.arraycopy(rows[0], 0, sum, 0, sum.length);
    int next = 1;
    for (; next + 3 <= count; next += 3) {
      add(rows[next], rows[next + 1], rows[next + 2], sum);
    }
    for (; next < count; next++) {
      add(1, rows[next], sum);
    }
    for (int i = 0; i < sum.length; i++) {
      sum[i] = Math.max(sum[i], floor);
    }
  }

  @Override
  public void sum(ByteRows table, int[] rows, int count, float[] sum) {
    int quarter = table.quarter();
    int zero = count * ByteRows.ZERO;
    for (int at = 0; at < quarter; at++) {
      int even = 0;
      int odd = 0;
      for (int i = 0; i < count; i++) {
        int cell = table.cells()[rows[i] * quarter + at];
        even += cell & ByteRows.ALTERNATE;
        odd += cell >>> Byte.SIZE & ByteRows.ALTERNATE;
      }
      sum[at] = ((even & 0xFFFF) - zero) * table.scale();
      sum[at + quarter] = ((odd & 0xFFFF) - zero) * table.scale();
      sum[at + 2 * quarter] = ((even >>> Short.SIZE) - zero) * table.scale();
      sum[at + 3 * quarter] = ((odd >>> Short.SIZE) - zero) * table.scale();
    }
  }

  private static void add(float[] first, float[] second, float[] third, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] = sum[i] + first[i] + second[i] + third[i];
    }
  }

  @Override
  public void add(float factor, float[] row, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += row[i] * factor;
    }
  }

  @Override
  public void addProduct(float[] factors, float[] row, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += row[i] * factors[i];
    }
  }

  @Override
  public void addPositive(float[] row, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += Math.max(row[i], 0);
    }
  }

  @Override
  public float dot(float[] one, float[] other, float[] strands) {
    // The compiler keeps the order of a sum of floats, so this stays scalar. Eight sums at once
    // do not wait for each other.
    float total = 0;
    for (int strand = 0; strand < STRANDS; strand += 8) {
      float a = 0;
      float b = 0;
      float c = 0;
      float d = 0;
      float e = 0;
      float f = 0;
      float g = 0;
      float h = 0;
      for (int i = strand; i < one.length; i += STRANDS) {
        a += one[i] * other[i];
        b += one[i + 1] * other[i + 1];
        c += one[i + 2] * other[i + 2];
        d += one[i + 3] * other[i + 3];
        e += one[i + 4] * other[i + 4];
        f += one[i + 5] * other[i + 5];
        g += one[i + 6] * other[i + 6];
        h += one[i + 7] * other[i + 7];
      }
      float half = ((a + b) + (c + d)) + ((e + f) + (g + h));
      total = strand == 0 ? half : total + half;
    }
    return total;
  }

  @Override
  public void dots(float[] one, float[][] others, int count, float[] strands, float[] products) {
    for (int i = 0; i < count; i++) {
      products[i] = dot(one, others[i], strands);
    }
  }

  @Override
  public void step(float[] gates, float[] cell, float[] hidden) {
    int width = cell.length;
    squash(gates, 0, 2 * width, 0.5f);
    squash(gates, 2 * width, 3 * width, 1);
    squash(gates, 3 * width, 4 * width, 0.5f);
    for (int i = 0; i < width; i++) {
      cell[i] = gates[width + i] * cell[i] + gates[i] * gates[2 * width + i];
    }
    System.arraycopy(cell, 0, hidden, 0, width);
    squash(hidden, 0, width, 1);
    for (int i = 0; i < width; i++) {
      hidden[i] *= gates[3 * width + i];
    }
  }

  /** Applies {@link Tanh#of} with a slope of 1, and {@link Tanh#sigmoid} with one of a half. */
  private static void squash(float[] values, int from, int to, float slope) {
    // Adding a negative zero changes nothing, not even the sign of a zero.
    float offset = -(slope - 1);
    for (int i = from; i < to; i++) {
      values[i] = Tanh.of(values[i] * slope) * slope + offset;
    }
  }
}
