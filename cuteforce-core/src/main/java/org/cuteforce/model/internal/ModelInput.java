package org.cuteforce.model.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads what {@link ModelOutput} wrote: little-endian numbers, and arrays in bulk. */
public final class ModelInput {
  private final ByteBuffer buffer;

  /** Reads the remaining bytes of a buffer. */
  public ModelInput(ByteBuffer buffer) {
    this.buffer = buffer.slice().order(ByteOrder.LITTLE_ENDIAN);
  }

  public boolean hasMore() {
    return buffer.hasRemaining();
  }

  public int readInt() {
    return buffer.getInt();
  }

  public long readLong() {
    return buffer.getLong();
  }

  public boolean readBoolean() {
    return readInt() != 0;
  }

  public float readFloat() {
    return buffer.getFloat();
  }

  /** Returns the next run of bytes, without copying it. */
  public ByteBuffer readBytes() {
    return take(Byte.BYTES);
  }

  public short[] readShorts() {
    ByteBuffer bytes = take(Short.BYTES);
    short[] values = new short[bytes.remaining() / Short.BYTES];
    bytes.asShortBuffer().get(values);
    return values;
  }

  public int[] readInts() {
    ByteBuffer bytes = take(Integer.BYTES);
    int[] values = new int[bytes.remaining() / Integer.BYTES];
    bytes.asIntBuffer().get(values);
    return values;
  }

  public float[] readFloats() {
    ByteBuffer bytes = take(Float.BYTES);
    float[] values = new float[bytes.remaining() / Float.BYTES];
    bytes.asFloatBuffer().get(values);
    return values;
  }

  public long[] readLongs() {
    ByteBuffer bytes = take(Long.BYTES);
    long[] values = new long[bytes.remaining() / Long.BYTES];
    bytes.asLongBuffer().get(values);
    return values;
  }

  public byte[] readByteArray() {
    ByteBuffer bytes = readBytes();
    byte[] values = new byte[bytes.remaining()];
    bytes.get(values);
    return values;
  }

  public String readString() {
    return new String(readByteArray(), StandardCharsets.UTF_8);
  }

  /** Reads a number of elements, and then each. */
  public <T> List<T> readList(Supplier<T> element) {
    int count = readInt();
    require(count >= 0 && count <= buffer.remaining(), "a number of elements that fit");
    List<T> values = new ArrayList<>(count);
    while (values.size() < count) {
      values.add(element.get());
    }
    return List.copyOf(values);
  }

  public String[] readStrings() {
    String joined = readString();
    int[] ends = readInts();
    String[] values = new String[ends.length];
    for (int i = 0; i < ends.length; i++) {
      values[i] = joined.substring(i == 0 ? 0 : ends[i - 1], ends[i]);
    }
    return values;
  }

  /** Refuses what was read, unless it has some property that its users rely on. */
  static void require(boolean holds, String property) {
    if (!holds) {
      throw new IllegalArgumentException("expected " + property);
    }
  }

  private ByteBuffer take(int elementSize) {
    int size = Math.multiplyExact(buffer.getInt(), elementSize);
    ByteBuffer bytes = buffer.slice(buffer.position(), size).order(ByteOrder.LITTLE_ENDIAN);
    buffer.position(buffer.position() + size);
    return bytes;
  }
}
