package org.cuteforce.network.internal;

/** Normalises scores to the logarithms of probabilities, with the same result on every machine. */
public final class LogSum {
  /** The points of score in one nat. */
  public static final int POINTS = 64;

  /** What lies further behind the best score adds too little to count. */
  private static final float[] EXP = new float[10 * POINTS];

  /** The logarithms of the usual sums, in so many steps from one whole number to the next. */
  private static final int STEPS = 512;

  private static final float[] LOG = new float[4 * STEPS];

  static {
    for (int i = 0; i < LOG.length; i++) {
      LOG[i] = (float) StrictMath.log((double) i / STEPS);
    }
    for (int i = 0; i < EXP.length; i++) {
      EXP[i] = (float) StrictMath.exp(-(i + 0.5) / POINTS);
    }
    EXP[0] = 1;
  }

  private LogSum() {}

  /** Returns the logarithm of the sum of the exponentials of the first {@code count} values. */
  public static float of(float[] values, int count) {
    float top = values[0];
    for (int i = 1; i < count; i++) {
      if (values[i] > top) {
        top = values[i];
      }
    }
    float least = top - (EXP.length - 1f) / POINTS;
    float sum = 0;
    for (int i = 0; i < count; i++) {
      if (values[i] >= least) {
        sum += EXP[(int) ((top - values[i]) * POINTS)];
      }
    }
    return top
        + (sum * STEPS < LOG.length - 1
            ? LOG[Math.round(sum * STEPS)]
            : (float) StrictMath.log(sum));
  }
}
