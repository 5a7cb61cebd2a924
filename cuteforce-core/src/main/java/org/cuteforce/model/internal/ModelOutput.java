package org.cuteforce.model.internal;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Collects the bytes of a model. Each array is preceded by its length. */
public final class ModelOutput {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  public void write(int value) {
    bytes.writeBytes(buffer(Integer.BYTES).putInt(value).array());
  }

  public void write(float value) {
    write(Float.floatToIntBits(value));
  }

  public void write(byte[] values) {
    write(values.length);
    bytes.writeBytes(values);
  }

  public void write(short[] values) {
    ByteBuffer buffer = buffer(values.length * Short.BYTES);
    buffer.asShortBuffer().put(values);
    writeArray(values.length, buffer);
  }

  public void write(int[] values) {
    ByteBuffer buffer = buffer(values.length * Integer.BYTES);
    buffer.asIntBuffer().put(values);
    writeArray(values.length, buffer);
  }

  public void write(long[] values) {
    ByteBuffer buffer = buffer(values.length * Long.BYTES);
    buffer.asLongBuffer().put(values);
    writeArray(values.length, buffer);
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

  public byte[] toByteArray() {
    return bytes.toByteArray();
  }

  private void writeArray(int length, ByteBuffer elements) {
    write(length);
    bytes.writeBytes(elements.array());
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
