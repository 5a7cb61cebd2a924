package org.cuteforce.train.internal.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cuteforce.network.internal.Lstm;
import org.cuteforce.network.internal.Matrix;
import org.cuteforce.network.internal.Network;

/** One direction of an LSTM layer in training. It computes what {@link Lstm} does. */
final class Recurrence {
  private final Tape tape;
  private final Parameter weights;
  private final Signal gates;
  private final Signal hidden;
  private final Signal cells;

  /** The rows that each step reads. A sentence keeps its place until it ends. */
  private final int[][] steps;

  private Recurrence(Tape tape, Parameter weights, Signal gates, int[][] steps) {
    this.tape = tape;
    this.weights = weights;
    this.gates = gates;
    this.steps = steps;
    hidden = tape.zeros(gates.size(), gates.width() / 4);
    cells = tape.zeros(gates.size(), gates.width() / 4);
  }

  /**
   * Returns the output for each word.
   *
   * @param starts the row at which each sentence starts, the longest first, and last the end
   */
  static Signal run(Tape tape, int layer, int direction, Signal input, int[] starts) {
    int[][] steps = new int[starts[1]][];
    Arrays.setAll(
        steps,
        step ->
            IntStream.range(0, starts.length - 1)
                .filter(i -> starts[i] + step < starts[i + 1])
                .map(i -> direction == 0 ? starts[i] + step : starts[i + 1] - 1 - step)
                .toArray());
    Signal gates = tape.dense(Network.input(layer, direction), input);
    Recurrence lstm =
        new Recurrence(tape, tape.get(Network.recurrent(layer, direction)), gates, steps);
    lstm.forward();
    tape.onTheWayBack(lstm::backward);
    return lstm.hidden;
  }

  private void forward() {
    Matrix recurrent = tape.kernels.matrix(weights.values);
    for (int step = 0; step < steps.length; step++) {
      int[] rows = steps[step];
      if (step > 0) {
        recurrent.addProducts(
            tape.pick(hidden.values, steps[step - 1]), tape.pick(gates.values, rows), rows.length);
      }
      for (int i = 0; i < rows.length; i++) {
        float[] cell = cells.values[rows[i]];
        if (step > 0) {
          System.arraycopy(cells.values[steps[step - 1][i]], 0, cell, 0, cell.length);
        }
        tape.kernels.step(gates.values[rows[i]], cell, hidden.values[rows[i]]);
      }
    }
  }

  private void backward() {
    Matrix reversed = tape.reversed(weights);
    int[] next = new int[gates.size()];
    Arrays.fill(next, Tape.NONE);
    float[] zeros = new float[cells.width()];
    float[] spare = new float[cells.width()];
    for (int step = steps.length - 1; step > 0; step--) {
      int[] rows = steps[step];
      int[] before = steps[step - 1];
      for (int i = 0; i < rows.length; i++) {
        undo(rows[i], cells.values[before[i]], cells.gradient[before[i]]);
        next[before[i]] = rows[i];
      }
      reversed.addProducts(
          tape.pick(gates.gradient, rows), tape.pick(hidden.gradient, before), rows.length);
    }
    for (int row : steps[0]) {
      undo(row, zeros, spare);
    }
    tape.learn(weights, hidden, tape.pick(gates.gradient, next));
  }

  /** Passes the gradient through one word's gates, which have been squashed. */
  private void undo(int row, float[] oldCell, float[] toOldCell) {
    float[] gate = gates.values[row];
    float[] toGate = gates.gradient[row];
    float[] output = hidden.values[row];
    float[] fromOutput = hidden.gradient[row];
    float[] fromCell = cells.gradient[row];
    int width = oldCell.length;
    for (int i = 0; i < width; i++) {
      float in = gate[i];
      float forget = gate[width + i];
      float candidate = gate[2 * width + i];
      float out = gate[3 * width + i];
      float squashed = output[i] / (out + 1e-20f);
      float toCell = fromCell[i] + fromOutput[i] * (out - output[i] * squashed);
      toGate[i] = toCell * candidate * in * (1 - in);
      toGate[width + i] = toCell * oldCell[i] * forget * (1 - forget);
      toGate[2 * width + i] = toCell * in * (1 - candidate * candidate);
      toGate[3 * width + i] = fromOutput[i] * output[i] * (1 - out);
      toOldCell[i] = toCell * forget;
    }
  }
}
