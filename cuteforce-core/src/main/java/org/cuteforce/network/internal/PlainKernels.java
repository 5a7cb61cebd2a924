package org.cuteforce.network.internal;

import static org.cuteforce.network.internal.Arithmetic.fma;

/**
 * The kernels in plain loops. Each inner loop reads all its arrays at the same index, which is the
 * form that the JIT compiler turns into vector code by itself.
 */
public final class PlainKernels implements Kernels {
  /** {@link ByteRows#ALTERNATE} for two cells. */
  private static final long ALTERNATE = ByteRows.ALTERNATE * 0x1_0000_0001L;

  @Override
  public Matrix matrix(float[][] byInput) {
    return new PlainMatrix(byInput);
  }

  @Override
  public void sum(float[][] rows, int count, float floor, float[] sum) {
    float[] first = rows[0];
    int next = 1;
    for (; count - next > 3; next += 3, first = sum) {
      add(first, rows[next], rows[next + 1], rows[next + 2], sum);
    }
    // The rows that are missing count zero times.
    float[] rowA = rows[Math.min(next, count - 1)];
    float[] rowB = rows[Math.min(next + 1, count - 1)];
    float[] rowC = rows[Math.min(next + 2, count - 1)];
    float a = next < count ? 1 : 0;
    float b = next + 1 < count ? 1 : 0;
    float c = next + 2 < count ? 1 : 0;
    for (int i = 0; i < sum.length; i++) {
      sum[i] = Math.max(fma(rowC[i], c, fma(rowB[i], b, fma(rowA[i], a, first[i]))), floor);
    }
  }

  @Override
  public void sum(ByteRows table, int[] rows, int count, float[] sum) {
    int quarter = table.quarter();
    int[] cells = table.cells();
    for (int at = 0; at < quarter; at += 2) {
      long even = 0;
      long odd = 0;
      for (int i = 0; i < count; i++) {
        int place = rows[i] * quarter + at;
        long two = Integer.toUnsignedLong(cells[place]) | (long) cells[place + 1] << Integer.SIZE;
        even += two & ALTERNATE;
        odd += two >>> Byte.SIZE & ALTERNATE;
      }
      unpack(even, count, table, at, sum);
      unpack(odd, count, table, at + quarter, sum);
    }
  }

  /** Stores the four totals of two neighbouring cells' alternate bytes. */
  private static void unpack(long totals, int count, ByteRows table, int at, float[] sum) {
    int zero = count * ByteRows.ZERO;
    int half = 2 * table.quarter();
    sum[at] = ((char) totals - zero) * table.scale();
    sum[at + half] = ((char) (totals >>> 16) - zero) * table.scale();
    sum[at + 1] = ((char) (totals >>> 32) - zero) * table.scale();
    sum[at + 1 + half] = ((char) (totals >>> 48) - zero) * table.scale();
  }

  private static void add(float[] a, float[] b, float[] c, float[] d, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] = a[i] + b[i] + c[i] + d[i];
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
