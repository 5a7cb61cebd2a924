package org.cuteforce.network.internal;

/** A layer after a ReLU. Most of its units are zero, so it lists the others. Not thread-safe. */
public final class Rectified {
  private final int[] places;
  private float[] values = new float[0];
  private int count;

  /** Creates the memory for a layer of so many units. */
  public Rectified(int width) {
    places = new int[width];
  }

  /** Takes the values before the ReLU, which must stay as they are while this is used. */
  public void set(float[] sums) {
    values = sums;
    int found = 0;
    for (int i = 0; i < places.length; i++) {
      places[found] = i;
      // The sign bit spares a branch that no processor could predict.
      found += ~Float.floatToRawIntBits(sums[i]) >>> 31;
    }
    count = found;
  }

  /** Returns the inner product with a row. */
  public float dot(float[] row) {
    float sum = 0;
    for (int i = 0; i < count; i++) {
      sum += values[places[i]] * row[places[i]];
    }
    return sum;
  }

  /** Adds the product with a matrix to an output. */
  public void addProduct(Matrix matrix, float[] output) {
    matrix.addProduct(values, places, count, output);
  }
}
