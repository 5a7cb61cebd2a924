package org.cuteforce.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cuteforce.compare.Measure.Count;
import org.cuteforce.compare.Report.Interval;

/**
 * A score with its values on resampled sentences. Two of these with one seed and as many sentences
 * draw the same samples, which is what pairs them. Immutable.
 */
final class Bootstrap {
  static final int RESAMPLES = 2000;

  /** How many values lie beyond each end of a 95% interval. */
  private static final int TAIL = RESAMPLES / 40;

  private final double value;
  private final double[] samples = new double[RESAMPLES];

  Bootstrap(List<Count> sentences, long seed) {
    this(sentences.size(), ratio(sentences), seed);
  }

  /** Takes how many sentences or documents there are, and the score of any draw of them. */
  Bootstrap(int units, ToDoubleFunction<int[]> score, long seed) {
    int[] drawn = IntStream.range(0, units).toArray();
    value = score.applyAsDouble(drawn);
    Random random = new Random(seed);
    for (int sample = 0; sample < RESAMPLES; sample++) {
      Arrays.setAll(drawn, unused -> random.nextInt(units));
      samples[sample] = score.applyAsDouble(drawn);
    }
  }

  private static ToDoubleFunction<int[]> ratio(List<Count> sentences) {
    int[] parts = sentences.stream().mapToInt(Count::part).toArray();
    int[] wholes = sentences.stream().mapToInt(Count::whole).toArray();
    return drawn -> {
      long part = 0;
      long whole = 0;
      for (int sentence : drawn) {
        part += parts[sentence];
        whole += wholes[sentence];
      }
      return percent(part, whole);
    };
  }

  /** Returns the score of all sentences together, in per cent. */
  static double score(List<Count> sentences) {
    return percent(
        sentences.stream().mapToLong(Count::part).sum(),
        sentences.stream().mapToLong(Count::whole).sum());
  }

  /** Two parses with nothing to count do not differ. */
  private static double percent(long part, long whole) {
    return whole == 0 ? 100 : 100.0 * part / whole;
  }

  Interval interval() {
    return interval(value, samples.clone());
  }

  Interval minus(Bootstrap other) {
    double[] differences = new double[RESAMPLES];
    Arrays.setAll(differences, i -> samples[i] - other.samples[i]);
    return interval(value - other.value, differences);
  }

  private static Interval interval(double value, double[] samples) {
    Arrays.sort(samples);
    return new Interval(
        Report.round(value),
        Report.round(samples[TAIL]),
        Report.round(samples[RESAMPLES - 1 - TAIL]));
  }
}
