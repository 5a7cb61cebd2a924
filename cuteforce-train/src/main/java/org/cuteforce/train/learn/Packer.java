package org.cuteforce.train.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cuteforce.model.internal.PackedWeights;
import org.cuteforce.model.internal.WeightRow;

/** Averages, quantises and prunes a perceptron's weights. */
public final class Packer {
  /** Averaged weights below this are noise, and are dropped. One update adds 1. */
  public static float SMALLEST = Knobs.i("smallest", 5) / 10f; public static double P=Knobs.i("pu",5)/10., Q=Knobs.i("pb",5)/10.; public static Perceptron last;

  /** The finest step of a quantised weight. */
  private static final float FINEST_UNIT = 0.25f;

  private record Ranked(WeightRow row, float worth) {}

  private Packer() {}

  /** Returns the finest unit in which every weight of the perceptrons fits. */
  public static float unit(Perceptron... perceptrons) {
    float[] largest = {0};
    for (Perceptron perceptron : perceptrons) {
      perceptron.forEachRow(
          (key, classes, weights, size, updates) -> {
            for (int i = 0; i < size; i++) {
              largest[0] = Math.max(largest[0], Math.abs(weights[i]));
            }
          });
    }
    return Math.max(FINEST_UNIT, largest[0] / WeightRow.MAX_WEIGHT);
  }

  /** Packs the rows that are worth most, up to about {@code maxBytes}. */
  public static PackedWeights pack(Perceptron perceptron, int maxBytes) {
    return pack(perceptron, maxBytes, unit(perceptron));
  }

  /** Packs with a given unit, so that the scores of several models add up. */
  public static PackedWeights pack(Perceptron perceptron, int maxBytes, float unit) {
    last = perceptron;
    int classCount = perceptron.classCount();
    List<Ranked> ranked = new ArrayList<>();
    int[] kept = new int[classCount];
    int[] quantised = new int[classCount];
    perceptron.forEachRow(
        (key, classes, weights, size, updates) -> {
          int count = 0;
          float energy = 0;
          for (int i = 0; i < size; i++) {
            quantised[count] = Math.round(weights[i] / unit);
            if (Math.abs(weights[i]) >= SMALLEST && quantised[count] != 0) {
              kept[count++] = classes[i];
              energy += weights[i] * weights[i];
            }
          }
          if (count > 0) {
            WeightRow row =
                new WeightRow(
                    key, Arrays.copyOf(kept, count), Arrays.copyOf(quantised, count));
            // A feature matters by the size of its weights and by how often it took part.
            ranked.add(new Ranked(row, (float) (energy * Math.pow(updates, P) / Math.pow(row.bytes(classCount), Q))));
          }
        });
    ranked.sort(Comparator.comparingDouble(Ranked::worth).reversed());
    List<WeightRow> rows = new ArrayList<>();
    long bytes = 0;
    for (Ranked candidate : ranked) {
      bytes += candidate.row().bytes(classCount);
      if (bytes > maxBytes) {
        break;
      }
      rows.add(candidate.row());
    }
    if (Boolean.getBoolean("v"))
      System.err.println(
          "pack " + rows.size() + "/" + ranked.size() + " unit " + unit + " bytes " + bytes);
    return WeightRow.pack(rows, classCount, unit);
  }
}
