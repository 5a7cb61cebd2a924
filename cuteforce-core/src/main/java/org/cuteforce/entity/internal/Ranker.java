package org.cuteforce.entity.internal;

import java.util.List;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * A network with one hidden layer, which is the sum of a row for each feature. Its first unit adds
 * to the score as it is. Of the others, which are cut off at zero, the odd ones add and the even
 * ones take away. Immutable.
 */
public final class Ranker {
  /** The units of the hidden layer. */
  public static final int WIDTH = 32;

  /** The stored weight that stands for 1, and the byte of a weight of 0. */
  private static final int UNIT = 128;

  private static final int CELLS = WIDTH / Long.BYTES;

  /** Four of a cell's bytes, each with room for the sum of 256. */
  private static final long ALTERNATE = 0x00FF00FF00FF00FFL;

  private final Index index;

  /** The rows, with eight weights in a cell, so that one addition serves four units. */
  private final long[] cells;

  private Ranker(Index index, long[] cells) {
    this.index = index;
    this.cells = cells;
  }

  /** Takes the features, and the row of each, which it rounds. */
  public static Ranker of(Index features, float[][] rows) {
    long[] cells = new long[rows.length * CELLS];
    for (int i = 0; i < rows.length * WIDTH; i++) {
      long weight = Math.round(rows[i / WIDTH][i % WIDTH] * UNIT) + (long) UNIT;
      cells[i / Long.BYTES] |=
          Math.max(0, Math.min(2 * UNIT - 1, weight)) << (i % Long.BYTES * Byte.SIZE);
    }
    return new Ranker(features, cells);
  }

  static Ranker read(ModelInput in) {
    return new Ranker(Index.read(in), in.readLongs());
  }

  void write(ModelOutput out) {
    index.write(out);
    out.write(cells);
  }

  /** Returns the chance of each option. */
  public double[] chances(List<Option> options) {
    double[] scores = new double[options.size()];
    int[] rows = new int[Math.max(options.get(0).keys().length, options.get(1).keys().length)];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = (double) score(rows, index.getAll(options.get(i).keys(), rows)) / UNIT;
    }
    return softmax(scores);
  }

  private int score(int[] rows, int count) {
    int score = 0;
    for (int cell = 0; cell < CELLS; cell += 2) {
      long even = 0;
      long odd = 0;
      long nextEven = 0;
      long nextOdd = 0;
      for (int i = 0; i < count; i++) {
        long weights = cells[rows[i] * CELLS + cell];
        long next = cells[rows[i] * CELLS + cell + 1];
        even += weights & ALTERNATE;
        odd += weights >>> Byte.SIZE & ALTERNATE;
        nextEven += next & ALTERNATE;
        nextOdd += next >>> Byte.SIZE & ALTERNATE;
      }
      int zero = count * UNIT;
      score += positive(odd, zero) + positive(nextOdd, zero);
      score -= positive(even, zero) + positive(nextEven, zero);
      if (cell == 0) {
        int first = (char) even - zero;
        score += first + Math.max(0, first);
      }
    }
    return score;
  }

  /** Adds up what four totals have above a zero. */
  private static int positive(long totals, int zero) {
    int sum = 0;
    for (int shift = 0; shift < Long.SIZE; shift += Character.SIZE) {
      sum += Math.max(0, (char) (totals >>> shift) - zero);
    }
    return sum;
  }

  /** Returns how much the score rises with a unit of a hidden layer. */
  public static float slope(float[] hidden, int unit) {
    return unit == 0 ? 1 : hidden[unit] > 0 ? 2 * (unit & 1) - 1 : 0;
  }

  /** Turns scores into chances, in place. */
  public static double[] softmax(double[] scores) {
    double top = scores[0];
    for (double score : scores) {
      top = score > top ? score : top;
    }
    double sum = 0;
    for (int i = 0; i < scores.length; i++) {
      scores[i] = exp(scores[i] - top);
      sum += scores[i];
    }
    for (int i = 0; i < scores.length; i++) {
      scores[i] /= sum;
    }
    return scores;
  }

  /** Near enough for what is not above zero, the same on every machine, and quick. */
  private static double exp(double value) {
    double power = 1 + Math.max(value, -50) / 1024;
    for (int i = 0; i < 10; i++) {
      power *= power;
    }
    return power;
  }
}
