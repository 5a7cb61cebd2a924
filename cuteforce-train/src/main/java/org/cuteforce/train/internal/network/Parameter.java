package org.cuteforce.train.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Network;
import org.cuteforce.network.internal.Tensor;
import org.jspecify.annotations.Nullable;

/**
 * A tensor in training, with its gradient and Adam's running moments. A table has a row for each
 * feature, and a layer one for each input. Not thread-safe.
 */
final class Parameter {
  private static final float MOMENTUM = 0.9f;
  private static final float MEMORY = 0.98f;
  private static final float EPSILON = 1e-6f;
  private static final float DECAY = 0.05f;

  /** A table's row is updated only when it is used, so it takes longer steps. */
  private static final float TABLE_RATE = 2.5f;

  /** About the share of the rate by which Adam moves a weight, for an {@link Orthogonal} step. */
  private static final float EVEN_RATE = 0.25f;

  final float[][] values;
  private final float[][] gradient;

  /** A layer's outputs without the padding; 0 for a table. */
  private final int outputs;

  private final float[][] mean;
  private final float[][] square;
  private final BitSet used = new BitSet();
  private @Nullable Orthogonal orthogonal;

  private Parameter(int rows, int columns, int outputs, double bound, SplittableRandom random) {
    this.outputs = outputs;
    int width = Kernels.padded(columns);
    values = new float[rows][width];
    gradient = new float[rows][width];
    mean = new float[outputs == 0 ? 0 : rows][width];
    square = new float[rows][width];
    for (float[] row : values) {
      for (int i = 0; i < columns; i++) {
        row[i] = (float) ((2 * random.nextDouble() - 1) * bound);
      }
    }
  }

  /** Returns a layer, whose first weights are the usual ones times a gain. */
  static Parameter layer(int outputs, int inputs, double gain, SplittableRandom random) {
    return new Parameter(inputs, outputs, outputs, gain * Math.sqrt(2.0 / inputs), random);
  }

  /** Returns a table, of which a step updates only the rows that it has used. */
  static Parameter table(int rows, int columns, double bound, SplittableRandom random) {
    return new Parameter(rows, columns, 0, bound, random);
  }

  /** Makes a layer take orthogonal steps in place of Adam's. A table stays as it is. */
  void stepBy(Orthogonal steps) {
    orthogonal = outputs > 0 ? steps : null;
  }

  int width() {
    return values[0].length;
  }

  /** Returns the gradient of a row, to be added to. */
  float[] gradient(int row) {
    used.set(row);
    return gradient[row];
  }

  /** Returns that of every row. */
  float[][] gradient() {
    used.set(0, values.length);
    return gradient;
  }

  /** Takes a step against the gradient, and clears it. */
  void update(float rate) {
    if (orthogonal != null) {
      updateEvenly(orthogonal, rate);
      return;
    }
    for (int row = used.nextSetBit(0); row >= 0; row = used.nextSetBit(row + 1)) {
      // In a table, momentum would be stale by the next time that the row is used.
      if (outputs > 0) {
        average(gradient[row], mean[row]);
      }
      averageSquares(gradient[row], square[row]);
      move(
          outputs > 0 ? mean[row] : gradient[row],
          square[row],
          outputs > 0 ? rate : TABLE_RATE * rate,
          values[row]);
      Arrays.fill(gradient[row], 0);
    }
    used.clear();
  }

  private void updateEvenly(Orthogonal evener, float rate) {
    for (int row = 0; row < values.length; row++) {
      average(gradient[row], mean[row]);
      // Nesterov's look ahead: the average once more, with the gradient.
      Softmax.scale(gradient[row], width(), 1 - MOMENTUM);
      evener.kernels.add(MOMENTUM, mean[row], gradient[row]);
      Softmax.scale(values[row], width(), 1 - rate * DECAY);
    }
    evener.add(-EVEN_RATE * rate, gradient, values);
    Arrays.stream(gradient).forEach(row -> Arrays.fill(row, 0));
  }

  /** The small term here and below keeps a moment from becoming a slow, subnormal number. */
  private static void average(float[] gradient, float[] mean) {
    for (int i = 0; i < mean.length; i++) {
      mean[i] = MOMENTUM * mean[i] + (1 - MOMENTUM) * gradient[i] + 1e-20f;
    }
  }

  private static void averageSquares(float[] gradient, float[] square) {
    for (int i = 0; i < square.length; i++) {
      square[i] = MEMORY * square[i] + (1 - MEMORY) * (gradient[i] * gradient[i] + 1e-20f);
    }
  }

  private static void move(float[] direction, float[] square, float rate, float[] values) {
    float kept = 1 - rate * DECAY;
    for (int i = 0; i < values.length; i++) {
      values[i] = kept * values[i] - rate * direction[i] / ((float) Math.sqrt(square[i]) + EPSILON);
    }
  }

  /** Returns a copy as a {@link Network} holds it. */
  Tensor toTensor() {
    float[][] rows =
        outputs == 0
            ? values
            : Arrays.copyOf(Tape.transpose(values, new float[width()][values.length]), outputs);
    float[] cells = new float[rows.length * rows[0].length];
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(rows[row], 0, cells, row * rows[0].length, rows[0].length);
    }
    return new Tensor(rows.length, rows[0].length, cells);
  }

  /**
   * Takes the values of a trained tensor. A table may have gained rows since, which start at zero.
   */
  void startFrom(Tensor trained) {
    float[][] rows = outputs == 0 ? trained.toRows() : trained.byInput();
    Arrays.setAll(values, row -> row < rows.length ? rows[row] : new float[rows[0].length]);
  }

  void save(ModelOutput out) {
    Stream.of(values, mean, square).flatMap(Arrays::stream).forEach(out::write);
  }

  void restore(ModelInput in) {
    Stream.of(values, mean, square)
        .flatMap(Arrays::stream)
        .forEach(row -> System.arraycopy(in.readFloats(), 0, row, 0, row.length));
  }
}
