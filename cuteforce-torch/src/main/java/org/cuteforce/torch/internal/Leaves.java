package org.cuteforce.torch.internal;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.DataType;
import ai.djl.ndarray.types.Shape;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.cuteforce.network.internal.Network;
import org.cuteforce.train.internal.network.Bag;
import org.cuteforce.train.internal.network.Parameter;

/** Hands weights to the tensor library for one pass, and takes their gradients back. */
final class Leaves {
  private final NDManager manager;
  private final Map<String, Parameter> parameters;
  private final Map<String, ByteBuffer> buffers;
  private final List<Runnable> returns = new ArrayList<>();

  /** Starts a pass. The buffers lie outside the heap, so they are kept from pass to pass. */
  Leaves(NDManager manager, Map<String, Parameter> parameters, Map<String, ByteBuffer> buffers) {
    this.manager = manager;
    this.parameters = parameters;
    this.buffers = buffers;
  }

  boolean has(String name) {
    return parameters.containsKey(name);
  }

  NDArray layer(String name) {
    Parameter parameter = Objects.requireNonNull(parameters.get(name), name);
    return leaf(
        name,
        new Shape(parameter.rows, parameter.columns),
        out -> out.put(parameter.values),
        gradient -> gradient.get(parameter.gradient));
  }

  NDArray bias(String layer) {
    return layer(Network.bias(layer)).reshape(-1);
  }

  NDArray sums(String name, Bag bag) {
    return leaf(name, new Shape(bag.size(), bag.width()), bag::forward, bag::backward);
  }

  /** Passes the gradients on, after the backward pass. */
  void collect() {
    returns.forEach(Runnable::run);
  }

  private NDArray leaf(
      String name, Shape shape, Consumer<FloatBuffer> values, Consumer<FloatBuffer> gradient) {
    int bytes = Math.toIntExact(shape.size() * Float.BYTES);
    ByteBuffer buffer = buffers.get(name);
    if (buffer == null || buffer.capacity() < bytes) {
      buffer = ByteBuffer.allocateDirect(2 * bytes);
      buffers.put(name, buffer);
    }
    ByteBuffer memory = buffer.slice(0, bytes).order(ByteOrder.nativeOrder());
    values.accept(memory.asFloatBuffer());
    NDArray leaf = manager.create(memory, shape, DataType.FLOAT32);
    leaf.setRequiresGradient(true);
    returns.add(() -> gradient.accept(leaf.getGradient().toByteBuffer(true).asFloatBuffer()));
    return leaf;
  }
}
