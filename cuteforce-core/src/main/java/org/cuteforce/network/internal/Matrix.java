package org.cuteforce.network.internal;

/**
 * A layer's weights, laid out for one kind of {@link Kernels}. Each output is summed in the order
 * of the inputs, and every product is rounded before it is added. Immutable.
 *
 * <p>An output array needs the length that {@link Kernels#padded} gives.
 */
public interface Matrix {
  /** Adds the product with each of the first {@code count} inputs to its output. */
  void addProducts(float[][] inputs, float[][] outputs, int count);

  /** Adds the product with an input, of which only the first {@code count} places are read. */
  void addProduct(float[] input, int[] places, int count, float[] output);
}
