package org.cuteforce.train.internal.role;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.Templates;
import org.cuteforce.role.internal.Regression;
import org.cuteforce.role.internal.RoleAtom;
import org.cuteforce.train.internal.learn.Epochs;

/** Collects examples, and fits a logistic regression to them by AdaGrad. Not thread-safe. */
final class RegressionTrainer {
  private static final int EPOCHS = 6;

  private final Templates templates;
  private final int classes;
  private final Settings settings;
  private final List<long[]> features = new ArrayList<>();
  private final List<Integer> labels = new ArrayList<>();

  /**
   * How to fit.
   *
   * @param dropout the share of an example's features that are hidden, so that the general ones
   *     learn to do without the words
   * @param maxRows the most features that are kept
   */
  record Settings(double rate, double dropout, int maxRows) {}

  RegressionTrainer(String table, int classes, Settings settings) {
    templates = new Templates(RoleAtom.class, table);
    this.classes = classes;
    this.settings = settings;
  }

  void add(Atoms<RoleAtom> atoms, int label) {
    features.add(Regression.keys(templates, atoms));
    labels.add(label);
  }

  /** Fits all features that occur twice, and then again those that mattered most. */
  Regression train(long seed) {
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    features.stream().flatMapToLong(Arrays::stream).forEach(key -> counts.addTo(key, 1));
    long[] all = counts.keySet().longStream().filter(key -> counts.get(key) > 1).sorted().toArray();
    double[] first = fit(all, seed);
    double[] worth = new double[all.length];
    for (int i = 0; i < first.length; i++) {
      worth[i / classes] += first[i] * first[i] * Math.sqrt(counts.get(all[i / classes]));
    }
    long[] kept =
        IntStream.range(0, all.length)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> -worth[row]))
            .limit(settings.maxRows)
            .mapToLong(row -> all[row])
            .toArray();
    double[] weights = fit(kept, seed);
    byte[] stored = new byte[weights.length];
    for (int i = 0; i < stored.length; i++) {
      stored[i] = (byte) Math.max(-127, Math.min(127, Math.round(weights[i] * Regression.UNIT)));
    }
    return new Regression(templates, classes, Index.of(kept), stored);
  }

  private double[] fit(long[] keys, long seed) {
    Long2IntMap places = new Long2IntOpenHashMap();
    for (long key : keys) {
      places.put(key, places.size() * classes);
    }
    double[] weights = new double[keys.length * classes];
    double[] squares = new double[weights.length];
    Arrays.fill(squares, 1);
    SplittableRandom random = new SplittableRandom(seed);
    List<Integer> examples = IntStream.range(0, labels.size()).boxed().toList();
    int[] rows = new int[templates.size()];
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      double rate = settings.rate * (EPOCHS - epoch) / EPOCHS;
      for (int example : Epochs.shuffled(examples, random)) {
        int count = 0;
        for (long key : features.get(example)) {
          rows[count] = places.getOrDefault(key, -1);
          count += rows[count] >= 0 && random.nextDouble() >= settings.dropout ? 1 : 0;
        }
        double[] errors = probabilities(weights, rows, count);
        errors[labels.get(example)]--;
        for (int row = 0; row < count; row++) {
          for (int i = 0, at = rows[row]; i < classes; i++, at++) {
            squares[at] += errors[i] * errors[i];
            weights[at] -= rate * errors[i] / Math.sqrt(squares[at]);
          }
        }
      }
    }
    return weights;
  }

  private double[] probabilities(double[] weights, int[] rows, int count) {
    double[] odds = new double[classes];
    double sum = 0;
    for (int i = 0; i < classes; i++) {
      for (int row = 0; row < count; row++) {
        odds[i] += weights[rows[row] + i];
      }
      odds[i] = StrictMath.exp(odds[i] / (1 - settings.dropout));
      sum += odds[i];
    }
    for (int i = 0; i < classes; i++) {
      odds[i] /= sum;
    }
    return odds;
  }
}
