package org.cuteforce.tag.internal;

import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.network.internal.LazyRows;
import org.cuteforce.network.internal.Tensor;

/** For each supertag the sum of its parts' rows, computed when it is first needed. Thread-safe. */
public final class TagRows {
  private final LazyRows rows;

  /** Takes a table with a row for each part. */
  public TagRows(Tensor parts, Supertags supertags) {
    rows =
        new LazyRows(
            supertags.size(),
            tag -> {
              float[] sum = new float[parts.columns()];
              for (int part = 0; part < Supertags.PARTS; part++) {
                parts.addRow(supertags.part(tag, part), sum);
              }
              return sum;
            });
  }

  public float[] get(int tag) {
    return rows.get(tag);
  }
}
