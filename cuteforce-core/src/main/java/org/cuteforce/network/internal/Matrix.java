package org.cuteforce.network.internal;

/**
 * A layer's weights, laid out for one kind of {@link Kernels}. Each output is summed in the order
 * of the inputs, with one rounding for each. Immutable.
 */
public interface Matrix {
  /**
   * Adds the product with each of the first {@code count} inputs to its output, which has the
   * length that {@link Kernels#padded} gives.
   */
  void addProducts(float[][] inputs, float[][] outputs, int count);
}
