package org.cuteforce.network.internal;

import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. Only {@link Kernels#best} names this class. No method returns a
 * vector, since the JVM would allocate it whenever the call is not inlined. For the same reason all
 * vectors have one width, so that the type of every vector is known.
 */
final class VectorKernels implements Kernels {
  static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() * 4 <= BLOCK
          ? FloatVector.SPECIES_PREFERRED
          : FloatVector.SPECIES_512;

  static final int LANES = SPECIES.length();
  private static final VectorSpecies<Integer> INTEGERS = SPECIES.withLanes(int.class);

  /** The float whose lowest bits count whole numbers, so that setting them converts an integer. */
  private static final float WHOLE = 0x1p23f;

  private static final int WHOLE_BITS = Float.floatToIntBits(WHOLE);

  @Override
  public Matrix matrix(float[][] byInput) {
    return new VectorMatrix(byInput);
  }

  @Override
  public void add(float factor, float[] row, float[] sum) {
    for (int i = 0; i < sum.length; i += LANES) {
      fromArray(SPECIES, row, i).mul(factor).add(fromArray(SPECIES, sum, i)).intoArray(sum, i);
    }
  }

  @Override
  public void addProduct(float[] factors, float[] row, float[] sum) {
    for (int i = 0; i < sum.length; i += LANES) {
      FloatVector product = fromArray(SPECIES, row, i).mul(fromArray(SPECIES, factors, i));
      product.add(fromArray(SPECIES, sum, i)).intoArray(sum, i);
    }
  }

  @Override
  public void addPositive(float[] row, float[] sum) {
    for (int i = 0; i < sum.length; i += LANES) {
      fromArray(SPECIES, row, i).max(0).add(fromArray(SPECIES, sum, i)).intoArray(sum, i);
    }
  }

  @Override
  public float dot(float[] one, float[] other, float[] strands) {
    for (int strand = 0; strand < STRANDS; strand += LANES) {
      FloatVector sum = FloatVector.zero(SPECIES);
      for (int i = strand; i < one.length; i += STRANDS) {
        sum = sum.add(fromArray(SPECIES, one, i).mul(fromArray(SPECIES, other, i)));
      }
      sum.intoArray(strands, strand);
    }
    return Arithmetic.total(strands, 0);
  }

  @Override
  public void dots(float[] one, float[][] others, int count, float[] strands, float[] products) {
    for (int first = 0; first < count; first += 4) {
      int last = Math.min(first + 4, count) - 1;
      fourStrands(
          one,
          others[first],
          others[Math.min(first + 1, last)],
          others[Math.min(first + 2, last)],
          others[last],
          strands);
      for (int i = first; i <= last; i++) {
        products[i] = Arithmetic.total(strands, (i - first) * STRANDS);
      }
    }
  }

  /** Four sums at once do not wait for each other, nor for their rows. */
  private static void fourStrands(
      float[] one, float[] rowA, float[] rowB, float[] rowC, float[] rowD, float[] strands) {
    for (int strand = 0; strand < STRANDS; strand += LANES) {
      FloatVector a = FloatVector.zero(SPECIES);
      FloatVector b = a;
      FloatVector c = a;
      FloatVector d = a;
      for (int i = strand; i < one.length; i += STRANDS) {
        FloatVector x = fromArray(SPECIES, one, i);
        a = a.add(x.mul(fromArray(SPECIES, rowA, i)));
        b = b.add(x.mul(fromArray(SPECIES, rowB, i)));
        c = c.add(x.mul(fromArray(SPECIES, rowC, i)));
        d = d.add(x.mul(fromArray(SPECIES, rowD, i)));
      }
      a.intoArray(strands, strand);
      b.intoArray(strands, strand + STRANDS);
      c.intoArray(strands, strand + 2 * STRANDS);
      d.intoArray(strands, strand + 3 * STRANDS);
    }
  }

  @Override
  public void sum(float[][] rows, int count, float floor, float[] sum) {
    for (int at = 0; at < sum.length; at += 4 * LANES) {
      FloatVector a = fromArray(SPECIES, rows[0], at);
      FloatVector b = fromArray(SPECIES, rows[0], at + LANES);
      FloatVector c = fromArray(SPECIES, rows[0], at + 2 * LANES);
      FloatVector d = fromArray(SPECIES, rows[0], at + 3 * LANES);
      for (int i = 1; i < count; i++) {
        float[] row = rows[i];
        a = a.add(fromArray(SPECIES, row, at));
        b = b.add(fromArray(SPECIES, row, at + LANES));
        c = c.add(fromArray(SPECIES, row, at + 2 * LANES));
        d = d.add(fromArray(SPECIES, row, at + 3 * LANES));
      }
      a.max(floor).intoArray(sum, at);
      b.max(floor).intoArray(sum, at + LANES);
      c.max(floor).intoArray(sum, at + 2 * LANES);
      d.max(floor).intoArray(sum, at + 3 * LANES);
    }
  }

  @Override
  public void sum(ByteRows table, int[] rows, int count, float[] sum) {
    int quarter = table.quarter();
    int[] cells = table.cells();
    float zero = WHOLE + count * ByteRows.ZERO;
    float scale = table.scale();
    for (int at = 0; at < quarter; at += LANES) {
      IntVector even = IntVector.zero(INTEGERS);
      IntVector odd = even;
      for (int i = 0; i < count; i++) {
        IntVector cell = IntVector.fromArray(INTEGERS, cells, rows[i] * quarter + at);
        even = even.add(cell.and(ByteRows.ALTERNATE));
        odd = odd.add(cell.lanewise(LSHR, Byte.SIZE).and(ByteRows.ALTERNATE));
      }
      even.and(0xFFFF).or(WHOLE_BITS).reinterpretAsFloats().sub(zero).mul(scale).intoArray(sum, at);
      odd.and(0xFFFF)
          .or(WHOLE_BITS)
          .reinterpretAsFloats()
          .sub(zero)
          .mul(scale)
          .intoArray(sum, at + quarter);
      even.lanewise(LSHR, Short.SIZE)
          .or(WHOLE_BITS)
          .reinterpretAsFloats()
          .sub(zero)
          .mul(scale)
          .intoArray(sum, at + 2 * quarter);
      odd.lanewise(LSHR, Short.SIZE)
          .or(WHOLE_BITS)
          .reinterpretAsFloats()
          .sub(zero)
          .mul(scale)
          .intoArray(sum, at + 3 * quarter);
    }
  }

  @Override
  public void step(float[] gates, float[] cell, float[] hidden) {
    int width = cell.length;
    squash(gates, 0, 2 * width, 0.5f);
    squash(gates, 2 * width, 3 * width, 1);
    squash(gates, 3 * width, 4 * width, 0.5f);
    for (int i = 0; i < width; i += LANES) {
      FloatVector kept = fromArray(SPECIES, gates, width + i).mul(fromArray(SPECIES, cell, i));
      kept.add(fromArray(SPECIES, gates, i).mul(fromArray(SPECIES, gates, 2 * width + i)))
          .intoArray(cell, i);
    }
    System.arraycopy(cell, 0, hidden, 0, width);
    squash(hidden, 0, width, 1);
    for (int i = 0; i < width; i += LANES) {
      fromArray(SPECIES, gates, 3 * width + i)
          .mul(fromArray(SPECIES, hidden, i))
          .intoArray(hidden, i);
    }
  }

  /**
   * Applies {@link Tanh#of} with a slope of 1, and {@link Tanh#sigmoid} with one of a half. Vectors
   * stay in registers only within one compiled method, so this one is kept small and apart.
   */
  private static void squash(float[] values, int from, int to, float slope) {
    // Adding a negative zero changes nothing, not even the sign of a zero.
    float offset = -(slope - 1);
    for (int i = from; i < to; i += LANES) {
      FloatVector x = fromArray(SPECIES, values, i).mul(slope).min(Tanh.LIMIT).max(-Tanh.LIMIT);
      FloatVector square = x.mul(x);
      FloatVector above =
          square.add(Tanh.ABOVE_4).mul(square).add(Tanh.ABOVE_2).mul(square).add(Tanh.C0).mul(x);
      FloatVector below = square.mul(Tanh.BELOW_6).add(Tanh.BELOW_4).mul(square);
      below = below.add(Tanh.BELOW_2).mul(square).add(Tanh.C0);
      above.div(below).mul(slope).add(offset).intoArray(values, i);
    }
  }
}
