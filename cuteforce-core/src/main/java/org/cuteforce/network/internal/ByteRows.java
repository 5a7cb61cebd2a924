package org.cuteforce.network.internal;

/**
 * A table with a byte for each weight and one scale for all, whose rows are added as integers. It
 * stays in the cache, where rows of floats would be waited for. Immutable.
 *
 * @param cells for each row a quarter as many as it is wide. A cell's bytes, from the lowest, are
 *     for that place in each quarter, and count from {@link #ZERO}
 * @param quarter the cells of a row
 * @param scale the weight of one step of a byte
 */
@SuppressWarnings("ArrayRecordComponent")
public record ByteRows(int[] cells, int quarter, float scale) {
  /** The byte of a weight of zero. */
  static final int ZERO = 128;

  /** Two of a cell's bytes, each with room for the sum of 256. */
  static final int ALTERNATE = 0x00FF00FF;

  /** Rounds a table, whose width is a multiple of {@link Kernels#BLOCK}. */
  public static ByteRows of(Tensor table) {
    int quarter = table.columns() / 4;
    float scale = Math.max(table.greatest(), Float.MIN_NORMAL * ZERO) / (ZERO - 1);
    int[] cells = new int[table.rows() * quarter];
    for (int row = 0; row < table.rows(); row++) {
      pack(table.row(row), 1 / scale, cells, row * quarter);
    }
    return new ByteRows(cells, quarter, scale);
  }

  private static void pack(float[] row, float steps, int[] cells, int start) {
    int quarter = row.length / 4;
    for (int i = 0; i < quarter; i++) {
      int cell = 0;
      for (int unit = 3 * quarter + i; unit >= 0; unit -= quarter) {
        cell = cell << Byte.SIZE | (int) (row[unit] * steps + (ZERO + 0.5f));
      }
      cells[start + i] = cell;
    }
  }
}
