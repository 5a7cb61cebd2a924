package org.cuteforce.network.internal;

/** A Padé approximant of the hyperbolic tangent, within 0.0001 of it and alike on every machine. */
final class Tanh {
  /** Where the approximant reaches 1. */
  static final float LIMIT = 4.97f;

  static final float C0 = 135135;
  static final float ABOVE_2 = 17325;
  static final float ABOVE_4 = 378;
  static final float BELOW_2 = 62370;
  static final float BELOW_4 = 3150;
  static final float BELOW_6 = 28;

  private Tanh() {}

  static float of(float value) {
    float x = Math.max(Math.min(value, LIMIT), -LIMIT);
    float square = x * x;
    float above = (((square + ABOVE_4) * square + ABOVE_2) * square + C0) * x;
    return above / (((square * BELOW_6 + BELOW_4) * square + BELOW_2) * square + C0);
  }

  static float sigmoid(float value) {
    return of(value * 0.5f) * 0.5f + 0.5f;
  }
}
