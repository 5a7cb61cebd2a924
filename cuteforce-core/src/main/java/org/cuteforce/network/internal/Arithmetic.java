package org.cuteforce.network.internal;

/** Small steps that both kinds of {@link Kernels} share. */
final class Arithmetic {
  /**
   * Whether the processor multiplies and adds in one step, as nearly all have since 2013. Where it
   * does not, the JDK takes hundreds of times as long. Asking the JVM would delay the start.
   */
  static final boolean FUSED = isQuick();

  private Arithmetic() {}

  private static boolean isQuick() {
    int steps = 40;
    long slowNanos = 150L * steps;
    float value = 0.3f;
    for (int trial = 0; trial < 200 && value > 0; trial++) {
      long start = System.nanoTime();
      for (int i = 0; i < steps; i++) {
        value = Math.fma(value, 0.7f, 0.1f);
      }
      if (System.nanoTime() - start < slowNanos) {
        return true;
      }
    }
    return false;
  }

  static float fma(float one, float other, float term) {
    return FUSED ? Math.fma(one, other, term) : one * other + term;
  }

  /** Adds up the {@link Kernels#STRANDS} parts of an inner product, always in this order. */
  static float total(float[] strands, int first) {
    return (four(strands, first) + four(strands, first + 4))
        + (four(strands, first + 8) + four(strands, first + 12));
  }

  private static float four(float[] strands, int first) {
    return (strands[first] + strands[first + 1]) + (strands[first + 2] + strands[first + 3]);
  }
}
