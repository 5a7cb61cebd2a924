package org.cuteforce.network.internal;

import java.util.Arrays;

/** A row of numbers for each word, in memory that is kept between sentences. Not thread-safe. */
public final class Rows {
  private final int width;
  private float[][] rows = new float[0][];

  /** Creates no rows as yet. */
  public Rows(int width) {
    this.width = width;
  }

  /** Returns at least so many rows, which hold whatever was last written to them. */
  public float[][] reserve(int count) {
    if (rows.length < count) {
      int old = rows.length;
      rows = Arrays.copyOf(rows, count);
      for (int i = old; i < count; i++) {
        rows[i] = new float[width];
      }
    }
    return rows;
  }

  /** Returns at least so many rows, the first {@code count} of which are copies of one. */
  public float[][] fill(int count, float[] row) {
    reserve(count);
    for (int i = 0; i < count; i++) {
      System.arraycopy(row, 0, rows[i], 0, width);
    }
    return rows;
  }

  public float[] get(int index) {
    return rows[index];
  }
}
