package org.cuteforce.network.internal;

import java.util.Arrays;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * A table of weights. A file holds each as one byte, with a scale for each row, and so does a
 * tensor that was read from it. Its users widen the rows that they need.
 */
public final class Tensor {
  private static final int MAX_BYTE = 127;

  private final int rows;
  private final int columns;

  /** The weights, or if there are bytes, the scale of each row. */
  private final float[] values;

  private final byte[] bytes;

  private Tensor(int rows, int columns, float[] values, byte[] bytes) {
    long cells = (long) rows * columns;
    boolean fits =
        bytes.length == 0 ? values.length == cells : bytes.length == cells && values.length == rows;
    if (rows < 0 || columns < 1 || !fits) {
      throw new IllegalArgumentException("the values are not " + rows + " x " + columns);
    }
    this.rows = rows;
    this.columns = columns;
    this.values = values;
    this.bytes = bytes;
  }

  /** Takes over the values, which lie row after row. */
  public Tensor(int rows, int columns, float[] values) {
    this(rows, columns, values, new byte[0]);
  }

  static Tensor read(ModelInput in) {
    int rows = in.readInt();
    int columns = in.readInt();
    if (in.readInt() == Float.SIZE) {
      return new Tensor(rows, columns, in.readFloats());
    }
    return new Tensor(rows, columns, in.readFloats(), in.readByteArray());
  }

  /** Returns the nearest tensor with a byte for each weight. */
  Tensor rounded() {
    float[] scales = new float[rows];
    byte[] cells = new byte[rows * columns];
    for (int r = 0; r < rows; r++) {
      float[] row = row(r);
      for (float value : row) {
        scales[r] = Math.max(scales[r], Math.abs(value) / MAX_BYTE);
      }
      for (int c = 0; c < columns && scales[r] > 0; c++) {
        cells[r * columns + c] = (byte) Math.round(row[c] / scales[r]);
      }
    }
    return new Tensor(rows, columns, scales, cells);
  }

  void write(ModelOutput out) {
    out.write(rows);
    out.write(columns);
    out.write(bytes.length > 0 ? Byte.SIZE : Float.SIZE);
    out.write(values);
    if (bytes.length > 0) {
      out.write(bytes);
    }
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  /** Returns the greatest magnitude of a weight. */
  float greatest() {
    float greatest = 0;
    for (float value : values) {
      greatest = Math.max(greatest, Math.abs(value));
    }
    return bytes.length == 0 ? greatest : greatest * MAX_BYTE;
  }

  /** Returns a copy of a row. */
  public float[] row(int row) {
    float[] copy = new float[columns];
    addRow(row, copy);
    return copy;
  }

  /** Returns a copy of each row. */
  public float[][] toRows() {
    float[][] all = new float[rows][];
    Arrays.setAll(all, this::row);
    return all;
  }

  /** Returns a copy of each column, with zeros up to the length of a layer's output. */
  public float[][] byInput() {
    float[][] byInput = new float[columns][Kernels.padded(rows)];
    for (int r = 0; r < rows; r++) {
      float[] row = row(r);
      for (int c = 0; c < columns; c++) {
        byInput[c][r] = row[c];
      }
    }
    return byInput;
  }

  /** Adds a row to a sum. */
  public void addRow(int row, float[] sum) {
    int start = row * columns;
    if (bytes.length == 0) {
      for (int c = 0; c < columns; c++) {
        sum[c] += values[start + c];
      }
    } else {
      float scale = values[row];
      for (int c = 0; c < columns; c++) {
        sum[c] += bytes[start + c] * scale;
      }
    }
  }
}
