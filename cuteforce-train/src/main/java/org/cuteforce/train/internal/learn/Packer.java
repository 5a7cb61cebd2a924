package org.cuteforce.train.internal.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cuteforce.model.internal.PackedWeights;
import org.cuteforce.model.internal.WeightRow;

/**
 * Averages, prunes and quantises a perceptron's weights. Most weights stem from an update or two,
 * so dropping all below a threshold shrinks a model several times over at almost no loss.
 */
public final class Packer {
  /** Averaged weights below this are always dropped. One update adds 1. */
  private static final float SMALLEST = 0.5f;

  /** The factor by which the threshold rises until the model fits. */
  private static final float STEP = 1.04f;

  /** The finest step of a quantised weight. */
  private static final float FINEST_UNIT = 0.25f;

  private final int classCount;
  private final List<Averaged> rows = new ArrayList<>();
  private float largest;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Averaged(long key, int[] classes, float[] weights, float updates) {

    int countFrom(float threshold) {
      int count = 0;
      for (float weight : weights) {
        count += Math.abs(weight) >= threshold ? 1 : 0;
      }
      return count;
    }

    WeightRow quantise(float threshold, float unit) {
      int[] kept = new int[countFrom(threshold)];
      int[] quantised = new int[kept.length];
      for (int i = 0, count = 0; i < weights.length; i++) {
        if (Math.abs(weights[i]) >= threshold) {
          kept[count] = classes[i];
          quantised[count++] = Math.round(weights[i] / unit);
        }
      }
      return new WeightRow(key, kept, quantised);
    }
  }

  /** Takes a perceptron's averaged weights as they are now. */
  public Packer(Perceptron perceptron) {
    classCount = perceptron.classCount();
    perceptron.forEachRow(this::add);
  }

  private void add(long key, int[] classes, float[] weights, int size, float updates) {
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (Math.abs(weights[i]) >= SMALLEST) {
        largest = Math.max(largest, Math.abs(weights[i]));
        classes[count] = classes[i];
        weights[count++] = weights[i];
      }
    }
    if (count > 0) {
      rows.add(
          new Averaged(key, Arrays.copyOf(classes, count), Arrays.copyOf(weights, count), updates));
    }
  }

  /** Returns the finest unit in which every weight fits. */
  public float unit() {
    return Math.max(FINEST_UNIT, largest / WeightRow.MAX_WEIGHT);
  }

  /** Packs the largest weights that fit in about {@code maxBytes}. */
  public PackedWeights pack(int maxBytes) {
    return pack(maxBytes, unit());
  }

  /** Packs with a given unit, so that the scores of several models add up. */
  public PackedWeights pack(int maxBytes, float unit) {
    float threshold = Math.max(SMALLEST, unit / 2);
    while (bytes(threshold) > maxBytes) {
      threshold *= bytes(threshold) > 2.0 * maxBytes ? STEP * STEP * STEP : STEP;
    }
    float least = threshold;
    // A feature is updated about as often as it occurs.
    List<WeightRow> packed =
        rows.stream()
            .filter(row -> row.countFrom(least) > 0)
            .sorted(Comparator.comparingDouble(row -> -row.updates))
            .map(row -> row.quantise(least, unit))
            .toList();
    return WeightRow.pack(packed, classCount, unit);
  }

  private double bytes(float threshold) {
    double bytes = 0;
    for (Averaged row : rows) {
      int count = row.countFrom(threshold);
      bytes += count == 0 ? 0 : WeightRow.bytes(count, classCount);
    }
    return bytes;
  }
}
