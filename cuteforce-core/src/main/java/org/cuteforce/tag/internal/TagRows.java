package org.cuteforce.tag.internal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.network.internal.Tensor;
import org.jspecify.annotations.Nullable;

/**
 * For each supertag the sum of its parts' rows. It is computed when it is first needed, so that the
 * start is quick, and those in use lie close together. Thread-safe.
 */
public final class TagRows {
  private final Tensor parts;
  private final Supertags supertags;
  private final AtomicReferenceArray<float @Nullable []> rows;

  /** Takes a table with a row for each part. */
  public TagRows(Tensor parts, Supertags supertags) {
    this.parts = parts;
    this.supertags = supertags;
    rows = new AtomicReferenceArray<>(supertags.size());
  }

  /** Returns a row, which must not be written to. */
  public float[] get(int tag) {
    float[] row = rows.get(tag);
    return row != null ? row : compute(tag);
  }

  private float[] compute(int tag) {
    float[] sum = new float[parts.columns()];
    for (int part = 0; part < Supertags.PARTS; part++) {
      parts.addRow(supertags.part(tag, part), sum);
    }
    rows.set(tag, sum);
    return sum;
  }
}
