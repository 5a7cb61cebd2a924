package org.cuteforce.train.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.network.internal.Tensor;

/** A tensor in training, with its gradient and Adam's running moments. Not thread-safe. */
public final class Parameter {
  private static final float MOMENTUM = 0.9f;
  private static final float MEMORY = 0.98f;
  private static final float EPSILON = 1e-6f;
  private static final float DECAY = 0.05f;

  /** A table's row is updated only when it is used, so it takes longer steps. */
  private static final float TABLE_RATE = 2.5f;

  public final int rows;
  public final int columns;
  public final float[] values;
  public final float[] gradient;

  private final boolean table;
  private final float[] mean;
  private final float[] square;
  private final BitSet used = new BitSet();

  private Parameter(int rows, int columns, boolean table, double bound, SplittableRandom random) {
    this.rows = rows;
    this.columns = columns;
    this.table = table;
    values = new float[rows * columns];
    gradient = new float[values.length];
    mean = new float[table ? 0 : values.length];
    square = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) ((2 * random.nextDouble() - 1) * bound);
    }
  }

  /** Returns a layer, all of which each step updates. */
  static Parameter layer(int outputs, int inputs, SplittableRandom random) {
    return new Parameter(outputs, inputs, false, Math.sqrt(2.0 / inputs), random);
  }

  /** Returns a bias of zeros. */
  static Parameter bias(int outputs) {
    return new Parameter(1, outputs, false, 0, new SplittableRandom(0));
  }

  /** Returns a table, of which a step updates only the rows that a {@link Bag} has used. */
  static Parameter table(int rows, int columns, double bound, SplittableRandom random) {
    return new Parameter(rows, columns, true, bound, random);
  }

  void markUsed(int row) {
    used.set(row);
  }

  /** Takes a step against the gradient, and clears it. */
  void update(float rate) {
    if (table) {
      used.stream().forEach(row -> updateRow(row, TABLE_RATE * rate));
      used.clear();
      return;
    }
    for (int i = 0; i < values.length; i++) {
      mean[i] = MOMENTUM * mean[i] + (1 - MOMENTUM) * gradient[i];
    }
    move(0, values.length, mean, rate);
  }

  /** Momentum would be stale by the next time that the row is used, so there is none. */
  private void updateRow(int row, float rate) {
    move(row * columns, (row + 1) * columns, gradient, rate);
  }

  private void move(int from, int to, float[] direction, float rate) {
    for (int i = from; i < to; i++) {
      // The small term keeps an unused weight's moment from becoming a slow, subnormal number.
      square[i] = MEMORY * square[i] + (1 - MEMORY) * (gradient[i] * gradient[i] + 1e-20f);
    }
    float kept = 1 - rate * DECAY;
    for (int i = from; i < to; i++) {
      values[i] = kept * values[i] - rate * direction[i] / ((float) Math.sqrt(square[i]) + EPSILON);
    }
    Arrays.fill(gradient, from, to, 0);
  }

  Tensor toTensor() {
    return new Tensor(rows, columns, values.clone());
  }

  void save(ModelOutput out) {
    out.write(values);
    out.write(mean);
    out.write(square);
  }

  void restore(ModelInput in) {
    for (float[] array : List.of(values, mean, square)) {
      System.arraycopy(in.readFloats(), 0, array, 0, array.length);
    }
  }
}
