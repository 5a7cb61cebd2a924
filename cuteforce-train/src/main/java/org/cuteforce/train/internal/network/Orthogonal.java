package org.cuteforce.train.internal.network;

import java.util.Arrays;
import org.cuteforce.network.internal.Kernels;

/**
 * Evens out a matrix's singular values with a few Newton-Schulz steps, as the Muon optimiser does
 * (Jordan et al., 2024). A layer then learns its rare directions as quickly as its common ones. Not
 * thread-safe.
 */
final class Orthogonal {
  private static final int STEPS = 3;

  /** An odd polynomial that is steep at zero, and stays near one from there on. */
  private static final float LINEAR = 3.4445f;

  private static final float CUBIC = -4.775f;
  private static final float QUINTIC = 2.0315f;

  final Kernels kernels = Kernels.best();
  private final Arena arena = new Arena();

  /**
   * Adds the evened matrix to another. Both sides are multiples of a block.
   *
   * @param size the root of the mean square of what is added, with its sign
   */
  void add(float size, float[][] matrix, float[][] sums) {
    float[][] even = of(matrix);
    float factor = size * (float) Math.sqrt((double) even.length * even[0].length) / norm(even);
    for (int row = 0; row < even.length; row++) {
      kernels.add(factor, even[row], sums[row]);
    }
    arena.clear();
  }

  private float[][] of(float[][] matrix) {
    int side = Math.min(matrix.length, matrix[0].length);
    int length = Math.max(matrix.length, matrix[0].length);
    boolean tall = matrix.length > side;
    float[][] wide = tall ? Tape.transpose(matrix, arena.take(side, length)) : matrix;
    for (int step = 0; step < STEPS; step++) {
      float[][] gram = arena.take(side, side);
      kernels.matrix(Tape.transpose(wide, arena.take(length, side))).addProducts(wide, gram, side);
      // The norm of this product bounds the square of the greatest singular value.
      float shrink = step == 0 ? 1 / norm(gram) : 1;
      Arrays.stream(gram).forEach(row -> Softmax.scale(row, side, shrink));
      float[][] factor = arena.take(side, side);
      kernels.matrix(gram).addProducts(gram, factor, side);
      for (int row = 0; row < side; row++) {
        Softmax.scale(factor[row], side, QUINTIC);
        kernels.add(CUBIC, gram[row], factor[row]);
        factor[row][row] += LINEAR;
        Softmax.scale(factor[row], side, (float) Math.sqrt(shrink));
      }
      float[][] next = arena.take(side, length);
      kernels.matrix(wide).addProducts(factor, next, side);
      wide = next;
    }
    return tall ? Tape.transpose(wide, arena.take(length, side)) : wide;
  }

  /** Returns the root of the sum of all squares, or a little more than zero. */
  private float norm(float[][] matrix) {
    float[] strands = Kernels.newStrands();
    double sum = 0;
    for (float[] row : matrix) {
      sum += kernels.dot(row, row, strands);
    }
    return (float) Math.sqrt(sum) + 1e-20f;
  }
}
