package org.cuteforce.network.internal;

/**
 * One direction of one LSTM layer. Immutable.
 *
 * @param input reads the layer below
 * @param bias is added to the gates
 * @param recurrent reads the last output
 * @param direction 0 to go from left to right, and 1 for the other way
 */
@SuppressWarnings("ArrayRecordComponent")
public record Lstm(Kernels kernels, Matrix input, float[] bias, Matrix recurrent, int direction) {
  /** Lays out one of a network's LSTMs. */
  public static Lstm of(Network network, int layer, int direction, Kernels kernels) {
    String name = Network.input(layer, direction);
    return new Lstm(
        kernels,
        kernels.matrix(network.get(name)),
        network.biasOf(name),
        kernels.matrix(network.get(Network.recurrent(layer, direction))),
        direction);
  }

  /** Returns the number of outputs. */
  public int width() {
    return bias.length / 4;
  }

  /**
   * Runs over some sentences side by side, so that each weight is fetched once for several.
   *
   * @param gates each word's input product with the bias; overwritten
   * @param starts the row at which each sentence starts, the longest first, and last the end
   * @param outputs receive this direction's half of each word's vector
   */
  public void run(float[][] gates, int[] starts, float[][] outputs) {
    int width = width();
    int active = starts.length - 1;
    float[][] cells = new float[active][width];
    float[][] hidden = new float[active][width];
    float[][] current = new float[active][];
    for (int step = 0; step < starts[1]; step++) {
      while (starts[active] - starts[active - 1] <= step) {
        active--;
      }
      for (int i = 0; i < active; i++) {
        current[i] = gates[row(starts, i, step)];
      }
      if (step > 0) {
        recurrent.addProducts(hidden, current, active);
      }
      for (int i = 0; i < active; i++) {
        kernels.step(current[i], cells[i], hidden[i]);
        System.arraycopy(hidden[i], 0, outputs[row(starts, i, step)], direction * width, width);
      }
    }
  }

  private int row(int[] starts, int sentence, int step) {
    return direction == 0 ? starts[sentence] + step : starts[sentence + 1] - 1 - step;
  }
}
