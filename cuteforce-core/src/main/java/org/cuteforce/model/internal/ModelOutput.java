package org.cuteforce.model.internal;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.function.Consumer;

/** Collects the bytes of a model. Each array is preceded by its length. */
public final class ModelOutput {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  public void write(int value) {
    byte[] encoded = new byte[Integer.BYTES];
    view(encoded).putInt(value);
    bytes.writeBytes(encoded);
  }

  public void write(boolean value) {
    write(value ? 1 : 0);
  }

  public void write(float value) {
    write(Float.floatToIntBits(value));
  }

  public void write(byte[] values) {
    write(values.length);
    bytes.writeBytes(values);
  }

  public void write(short[] values) {
    byte[] encoded = new byte[values.length * Short.BYTES];
    view(encoded).asShortBuffer().put(values);
    writeArray(values.length, encoded);
  }

  public void write(int[] values) {
    byte[] encoded = new byte[values.length * Integer.BYTES];
    view(encoded).asIntBuffer().put(values);
    writeArray(values.length, encoded);
  }

  public void write(float[] values) {
    byte[] encoded = new byte[values.length * Float.BYTES];
    view(encoded).asFloatBuffer().put(values);
    writeArray(values.length, encoded);
  }

  public void write(long[] values) {
    byte[] encoded = new byte[values.length * Long.BYTES];
    view(encoded).asLongBuffer().put(values);
    writeArray(values.length, encoded);
  }

  public void write(String value) {
    write(value.getBytes(StandardCharsets.UTF_8));
  }

  public void write(String[] values) {
    write(String.join("", values));
    int[] ends = new int[values.length];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = (i == 0 ? 0 : ends[i - 1]) + values[i].length();
    }
    write(ends);
  }

  public void writeLong(long value) {
    write((int) value);
    write((int) (value >>> Integer.SIZE));
  }

  /** Writes the number of elements, and then each. */
  public <T> void writeList(Collection<T> values, Consumer<T> element) {
    write(values.size());
    values.forEach(element);
  }

  public byte[] toByteArray() {
    return bytes.toByteArray();
  }

  private void writeArray(int length, byte[] elements) {
    write(length);
    bytes.writeBytes(elements);
  }

  private static ByteBuffer view(byte[] array) {
    return ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN);
  }
}
