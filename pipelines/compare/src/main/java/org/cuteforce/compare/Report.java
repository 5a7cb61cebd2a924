package org.cuteforce.compare;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;

/**
 * The figures of a comparison, in the shape of its JSON. Scores are in per cent, and their maps
 * lack the measures that do not apply. Immutable.
 *
 * @param version rises when a field goes or changes its meaning, but not when one is added
 * @param goldSentences how many of the sentences have a gold tree
 */
record Report(
    int version,
    List<String> sources,
    int sentences,
    int tokens,
    int goldSentences,
    long seed,
    int resamples,
    List<Parser> parsers,
    List<Pair> pairs,
    List<Differing> differing) {
  static final int VERSION = 1;

  /** A value with its 95% interval. */
  record Interval(double value, double low, double high) {
    boolean excludesZero() {
      return low > 0 || high < 0;
    }
  }

  /** One parser's speed, and its scores against the gold. */
  record Parser(
      String name,
      String view,
      double seconds,
      double sentencesPerSecond,
      Map<String, Interval> gold) {}

  /**
   * Two parsers.
   *
   * @param lead the first one's scores against the gold, less the second's
   */
  record Pair(
      String first, String second, Map<String, Double> agreement, Map<String, Interval> lead) {}

  /**
   * A sentence on which the trees differ.
   *
   * @param number counts from 1
   * @param differences how many brackets only one of two trees has, on average over all pairs
   */
  record Differing(int number, String text, double differences) {}

  /** Rounds the exact binary value to two decimals, as {@code eval} does. */
  static double round(double value) {
    return new BigDecimal(value).setScale(2, RoundingMode.HALF_EVEN).doubleValue();
  }
}
