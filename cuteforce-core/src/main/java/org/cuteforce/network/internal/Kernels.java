package org.cuteforce.network.internal;

import java.util.Optional;

/**
 * The loops in which a network spends its time. The two kinds do the same operations in the same
 * order for each result, so their results have the same bits, whatever the vector width.
 */
public interface Kernels {
  /** The widths of layers are multiples of this, which is four of the widest vectors. */
  int BLOCK = 64;

  /** The partial sums of an inner product. */
  int STRANDS = 16;

  /** Returns the kernels that are at each moment the quicker of the two kinds. */
  static Kernels best() {
    return WarmingKernels.INSTANCE;
  }

  /** Returns the kernels on the Vector API, if that can be had. */
  static Optional<Kernels> vector() {
    return WarmingKernels.vector();
  }

  /** Returns scratch memory for inner products. */
  static float[] newStrands() {
    return new float[4 * STRANDS];
  }

  /** Returns the next multiple of {@link #BLOCK}. */
  static int padded(int width) {
    return (width + BLOCK - 1) / BLOCK * BLOCK;
  }

  /** Lays out weights that have a row for each output. */
  default Matrix matrix(Tensor weights) {
    return matrix(weights.byInput());
  }

  /** Lays out weights that have a {@link #padded} row for each input, and may keep the rows. */
  Matrix matrix(float[][] byInput);

  /** Sets {@code sum} to the sum of one or more rows, or to a floor where that is higher. */
  void sum(float[][] rows, int count, float floor, float[] sum);

  /** Sets {@code sum} to the sum of up to 256 of a table's rows. */
  void sum(ByteRows table, int[] rows, int count, float[] sum);

  /** Adds a multiple of a row to a sum. */
  void add(float factor, float[] row, float[] sum);

  /** Adds the products of two rows, unit by unit, to a sum. */
  void addProduct(float[] factors, float[] row, float[] sum);

  /** Adds what is positive in a row to a sum. */
  void addPositive(float[] row, float[] sum);

  /** Returns an inner product. It takes {@link #newStrands}. */
  float dot(float[] one, float[] other, float[] strands);

  /** Gives the {@link #dot} of one row with each of the first {@code count} others. */
  void dots(float[] one, float[][] others, int count, float[] strands, float[] products);

  /**
   * Takes one step of an LSTM.
   *
   * @param gates the input, forget, candidate and output gates, which are squashed in place
   * @param cell the memory, which is updated
   * @param hidden receives the output
   */
  void step(float[] gates, float[] cell, float[] hidden);
}
