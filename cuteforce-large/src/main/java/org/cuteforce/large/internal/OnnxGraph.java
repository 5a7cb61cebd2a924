package org.cuteforce.large.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * Builds an ONNX model, in which each value goes by a name. The fields' numbers are those of {@code
 * onnx.proto}. Not thread-safe.
 */
final class OnnxGraph {
  static final int FLOAT = 1;
  static final int LONG = 7;

  /** Before the name of an operator that only ONNX Runtime has. */
  static final String RUNTIME = "com.microsoft:";

  private static final int UNSIGNED_BYTE = 2;
  private static final int BYTE = 3;
  private static final int IR_VERSION = 8;
  private static final int OPERATOR_SET = 17;

  private final Protobuf graph = new Protobuf().add(2, "encoder");
  private int values;

  /** Declares an input of any shape. */
  String input(String name, int type) {
    graph.add(11, declaration(name, type));
    return name;
  }

  /** Makes a value of floats the next output. */
  void output(String value) {
    graph.add(12, declaration(value, FLOAT));
  }

  private static Protobuf declaration(String name, int type) {
    return new Protobuf().add(1, name).add(2, new Protobuf().add(1, new Protobuf().add(1, type)));
  }

  String apply(String operator, String... inputs) {
    return apply(operator, List.of(), inputs);
  }

  String apply(String operator, List<Protobuf> attributes, String... inputs) {
    Protobuf node = new Protobuf();
    for (String input : inputs) {
      node.add(1, input);
    }
    String output = "v" + values++;
    int colon = operator.indexOf(':');
    node.add(2, output).add(4, operator.substring(colon + 1));
    node.add(7, operator.substring(0, Math.max(0, colon)));
    attributes.forEach(attribute -> node.add(5, attribute));
    graph.add(1, node);
    return output;
  }

  static Protobuf real(String name, float value) {
    return new Protobuf().add(1, name).addFloat(2, value).add(20, 1);
  }

  static Protobuf list(String name, int... values) {
    Protobuf attribute = new Protobuf().add(1, name).add(20, 7);
    for (int value : values) {
      attribute.add(8, value);
    }
    return attribute;
  }

  String scalar(float value) {
    return constant(
        FLOAT,
        ByteBuffer.allocate(Float.BYTES).order(ByteOrder.LITTLE_ENDIAN).putFloat(value).array());
  }

  String unsignedByte(int value) {
    return constant(UNSIGNED_BYTE, new byte[] {(byte) value});
  }

  String floats(float[] row) {
    ByteBuffer bytes = ByteBuffer.allocate(row.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(row);
    return constant(FLOAT, bytes.array(), row.length);
  }

  String shape(long... sizes) {
    ByteBuffer bytes =
        ByteBuffer.allocate(sizes.length * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asLongBuffer().put(sizes);
    return constant(LONG, bytes.array(), sizes.length);
  }

  String matrix(byte[] cells, int rows) {
    return constant(BYTE, cells, rows, cells.length / rows);
  }

  private String constant(int type, byte[] data, int... shape) {
    Protobuf tensor = new Protobuf();
    for (int size : shape) {
      tensor.add(1, size);
    }
    String name = "v" + values++;
    graph.add(5, tensor.add(2, type).add(8, name).add(9, data));
    return name;
  }

  byte[] toModel() {
    return new Protobuf()
        .add(1, IR_VERSION)
        .add(8, new Protobuf().add(1, "").add(2, OPERATOR_SET))
        .add(8, new Protobuf().add(1, RUNTIME.replace(":", "")).add(2, 1))
        .add(7, graph)
        .toByteArray();
  }
}
