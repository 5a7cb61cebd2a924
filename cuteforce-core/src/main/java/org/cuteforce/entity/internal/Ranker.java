package org.cuteforce.entity.internal;

import java.util.Arrays;
import java.util.List;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * A network with one hidden layer, which is the sum of a row for each feature. Its first unit adds
 * to the score as it is. Of the others, which are cut off at zero, the odd ones add and the even
 * ones take away. Thread-safe while nobody trains it.
 */
public final class Ranker {
  /** The units of the hidden layer. */
  public static final int WIDTH = 32;

  /** The stored weight that stands for 1. */
  private static final float UNIT = 128;

  private final long[] keys;
  private final Index index;
  private final float[][] rows;

  /** Takes the features and a row for each, which it shares with the caller. */
  public Ranker(long[] keys, float[][] rows) {
    this.keys = keys.clone();
    this.rows = rows.clone();
    index = Index.of(keys);
  }

  static Ranker read(ModelInput in) {
    long[] keys = in.readLongs();
    byte[] weights = in.readByteArray();
    float[][] rows = new float[keys.length][WIDTH];
    for (int i = 0; i < keys.length * WIDTH; i++) {
      rows[i / WIDTH][i % WIDTH] = weights[i] / UNIT;
    }
    return new Ranker(keys, rows);
  }

  void write(ModelOutput out) {
    byte[] weights = new byte[keys.length * WIDTH];
    for (int i = 0; i < weights.length; i++) {
      weights[i] =
          (byte) Math.max(-127, Math.min(127, Math.round(rows[i / WIDTH][i % WIDTH] * UNIT)));
    }
    out.write(keys);
    out.write(weights);
  }

  /** Returns the number of a feature's row, or {@link Index#ABSENT}. */
  public int row(long key) {
    return index.get(key);
  }

  /** Returns the chance of each option. */
  public double[] chances(List<Option> options) {
    double[] scores = new double[options.size()];
    float[] hidden = new float[WIDTH];
    for (int i = 0; i < scores.length; i++) {
      Arrays.fill(hidden, 0);
      for (long key : options.get(i).keys()) {
        int row = index.get(key);
        if (row != Index.ABSENT) {
          add(rows[row], hidden);
        }
      }
      scores[i] = score(hidden);
    }
    return softmax(scores);
  }

  /** Adds a row to the hidden layer. */
  public static void add(float[] row, float[] hidden) {
    for (int i = 0; i < WIDTH; i++) {
      hidden[i] += row[i];
    }
  }

  /** Returns the score for a hidden layer. */
  public static float score(float[] hidden) {
    float score = 0;
    for (int i = 0; i < WIDTH; i++) {
      score += slope(hidden, i) * hidden[i];
    }
    return score;
  }

  /** Returns how much the score rises with a unit. */
  public static float slope(float[] hidden, int unit) {
    return unit == 0 ? 1 : hidden[unit] > 0 ? 2 * (unit & 1) - 1 : 0;
  }

  /** Turns scores into chances, in place. */
  public static double[] softmax(double[] scores) {
    double top = Arrays.stream(scores).max().orElse(0);
    double sum = 0;
    for (int i = 0; i < scores.length; i++) {
      scores[i] = StrictMath.exp(scores[i] - top);
      sum += scores[i];
    }
    for (int i = 0; i < scores.length; i++) {
      scores[i] /= sum;
    }
    return scores;
  }
}
