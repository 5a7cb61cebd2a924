package org.cuteforce.network.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * A table of weights. A file holds each as one byte, with a scale for each row.
 *
 * <p>They are floats in memory, because the JVM has no instruction that multiplies bytes into wider
 * sums, and to widen them in the loop costs about what the smaller rows save.
 */
public final class Tensor {
  private static final int MAX_BYTE = 127;

  private final int rows;
  private final int columns;
  private final float[] values;

  /** Takes over the values, which lie row after row. */
  public Tensor(int rows, int columns, float[] values) {
    if (rows < 0 || columns < 1 || values.length != (long) rows * columns) {
      throw new IllegalArgumentException(values.length + " values for " + rows + " x " + columns);
    }
    this.rows = rows;
    this.columns = columns;
    this.values = values;
  }

  static Tensor read(ModelInput in) {
    int rows = in.readInt();
    int columns = in.readInt();
    if (in.readInt() == Float.SIZE) {
      return new Tensor(rows, columns, in.readFloats());
    }
    float[] scales = in.readFloats();
    ByteBuffer bytes = in.readBytes();
    Tensor tensor = new Tensor(rows, columns, new float[bytes.remaining()]);
    byte[] row = new byte[rows == 0 ? 0 : columns];
    for (int r = 0; r < rows; r++) {
      bytes.get(row);
      for (int c = 0; c < columns; c++) {
        tensor.values[r * columns + c] = row[c] * scales[r];
      }
    }
    return tensor;
  }

  void write(ModelOutput out, boolean quantize) {
    out.write(rows);
    out.write(columns);
    out.write(quantize ? Byte.SIZE : Float.SIZE);
    if (!quantize) {
      out.write(values);
      return;
    }
    float[] scales = new float[rows];
    byte[] bytes = new byte[values.length];
    for (int r = 0; r < rows; r++) {
      for (int c = 0; c < columns; c++) {
        scales[r] = Math.max(scales[r], Math.abs(get(r, c)) / MAX_BYTE);
      }
      for (int c = 0; c < columns && scales[r] > 0; c++) {
        bytes[r * columns + c] = (byte) Math.round(get(r, c) / scales[r]);
      }
    }
    out.write(scales);
    out.write(bytes);
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public float get(int row, int column) {
    return values[row * columns + column];
  }

  /** Returns a copy of a row. */
  public float[] row(int row) {
    return Arrays.copyOfRange(values, row * columns, (row + 1) * columns);
  }

  /** Adds a row to a sum. */
  public void addRow(int row, float[] sum) {
    for (int c = 0; c < columns; c++) {
      sum[c] += values[row * columns + c];
    }
  }
}
