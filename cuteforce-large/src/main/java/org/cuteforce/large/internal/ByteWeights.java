package org.cuteforce.large.internal;

/**
 * One output's weights, rounded so that every processor multiplies them exactly. An x86 without
 * VNNI adds the products of inputs 0 and 1, 2 and 3, and so on, in 16 bits. So the scale leaves
 * room for each such pair, whatever the inputs. The runtime's own remedy takes half as long again.
 *
 * @param bytes one for each input
 * @param scale what a byte's step is worth
 */
@SuppressWarnings("ArrayRecordComponent")
record ByteWeights(byte[] bytes, float scale) {
  /** Rounding may add one to a pair, and 128 times the greatest input still fits. */
  private static final int MAX_PAIR = 127;

  /** Rounds an even number of weights. */
  static ByteWeights of(float[] weights) {
    float most = Float.MIN_NORMAL * MAX_PAIR;
    for (int i = 0; i < weights.length; i += 2) {
      most = Math.max(most, Math.abs(weights[i] + weights[i + 1]));
      most = Math.max(most, Math.max(Math.abs(weights[i]), Math.abs(weights[i + 1])));
    }
    byte[] bytes = new byte[weights.length];
    for (int i = 0; i < weights.length; i++) {
      bytes[i] = (byte) Math.rint(weights[i] / most * MAX_PAIR);
    }
    return new ByteWeights(bytes, most / MAX_PAIR);
  }
}
