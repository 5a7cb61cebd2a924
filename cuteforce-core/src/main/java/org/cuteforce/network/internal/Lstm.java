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
   * Runs over a sentence.
   *
   * @param gates each word's input product with the bias; overwritten
   * @param outputs receive this direction's half of each word's vector
   */
  public void run(float[][] gates, int count, float[][] outputs) {
    int width = width();
    float[] cell = new float[width];
    float[][] hidden = new float[1][width];
    float[][] current = new float[1][];
    for (int step = 0; step < count; step++) {
      int word = direction == 0 ? step : count - 1 - step;
      if (step > 0) {
        current[0] = gates[word];
        recurrent.addProducts(hidden, current, 1);
      }
      kernels.step(gates[word], cell, hidden[0]);
      System.arraycopy(hidden[0], 0, outputs[word], direction * width, width);
    }
  }
}
