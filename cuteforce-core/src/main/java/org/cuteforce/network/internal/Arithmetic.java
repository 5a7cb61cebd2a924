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
  static float total(float[] s) {
    float low = ((s[0] + s[1]) + (s[2] + s[3])) + ((s[4] + s[5]) + (s[6] + s[7]));
    return low + (((s[8] + s[9]) + (s[10] + s[11])) + ((s[12] + s[13]) + (s[14] + s[15])));
  }
}
