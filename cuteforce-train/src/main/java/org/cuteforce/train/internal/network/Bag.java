package org.cuteforce.train.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.cuteforce.model.internal.Index;

/**
 * Sums of rows of a table. A batch uses few of a table's rows, and the tensor library would fill
 * and update a gradient for all of them, so it sees only the sums. Not thread-safe.
 */
public final class Bag {
  private final Parameter table;
  private final IntList rows = new IntArrayList();
  private final IntList ends = new IntArrayList();

  Bag(Parameter table) {
    this.table = table;
  }

  /** Adds a row, unless it is {@link Index#ABSENT}, to the sum that is being listed. */
  void add(int row) {
    if (row != Index.ABSENT) {
      rows.add(row);
    }
  }

  /** Ends a sum, and returns its number. */
  int close() {
    ends.add(rows.size());
    return ends.size() - 1;
  }

  /** Returns the number of sums. */
  public int size() {
    return ends.size();
  }

  public int width() {
    return table.columns;
  }

  /** Writes the sums, one after the other. */
  public void forward(FloatBuffer out) {
    float[] sum = new float[width()];
    float[] row = new float[width()];
    for (int i = 0, next = 0; i < size(); i++) {
      Arrays.fill(sum, 0);
      for (; next < ends.getInt(i); next++) {
        System.arraycopy(table.values, rows.getInt(next) * row.length, row, 0, row.length);
        accumulate(row, sum);
      }
      out.put(sum);
    }
  }

  /** Passes the gradient of the sums on to the table. */
  public void backward(FloatBuffer gradient) {
    float[] sum = new float[width()];
    float[] row = new float[width()];
    for (int i = 0, next = 0; i < size(); i++) {
      gradient.get(sum);
      for (; next < ends.getInt(i); next++) {
        int start = rows.getInt(next) * row.length;
        System.arraycopy(table.gradient, start, row, 0, row.length);
        accumulate(sum, row);
        System.arraycopy(row, 0, table.gradient, start, row.length);
        table.markUsed(rows.getInt(next));
      }
    }
  }

  /** The JIT compiler vectorizes a loop only over equal indexes, which pays for the copies. */
  private static void accumulate(float[] term, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += term[i];
    }
  }
}
