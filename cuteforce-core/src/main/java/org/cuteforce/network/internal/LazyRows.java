package org.cuteforce.network.internal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Rows that are computed when they are first needed, so that the start is quick, and those in use
 * lie close together. Thread-safe.
 */
public final class LazyRows {
  private final AtomicReferenceArray<float @Nullable []> rows;
  private final IntFunction<float[]> source;

  /** Takes the number of rows, and what computes one. */
  public LazyRows(int count, IntFunction<float[]> source) {
    rows = new AtomicReferenceArray<>(count);
    this.source = source;
  }

  /** Returns a row, which must not be written to. */
  public float[] get(int index) {
    float[] row = rows.get(index);
    if (row == null) {
      row = source.apply(index);
      rows.set(index, row);
    }
    return row;
  }
}
