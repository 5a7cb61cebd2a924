package org.cuteforce.train.score;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;

/** Counts what gold bags and found bags hold, and what they share. Not thread-safe. */
final class Overlap {
  long gold;
  long found;
  long shared;

  /** Adds one sentence's bags, which say how often each thing occurs. */
  <T> void add(Map<T, Integer> expected, Map<T, Integer> actual) {
    expected.values().forEach(count -> gold += count);
    actual.values().forEach(count -> found += count);
    actual.forEach((one, count) -> shared += Math.min(count, expected.getOrDefault(one, 0)));
  }

  double precision() {
    return percent(shared, found);
  }

  double recall() {
    return percent(shared, gold);
  }

  double f1() {
    return percent(2 * shared, gold + found);
  }

  // Rounded here because String.format breaks ties upwards, unlike C and Python.
  static double percent(long part, long whole) {
    double share = (double) part / Math.max(1, whole);
    return new BigDecimal(100 * share).setScale(2, RoundingMode.HALF_EVEN).doubleValue();
  }
}
