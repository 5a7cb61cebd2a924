package org.cuteforce.train.internal.grammar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.lexicon.internal.Dictionary;

/** How often one word form was seen, or is expected, with each supertag. */
final class FormCounts {
  /** A form seen so often is taken to have shown all its readings but the rarest. */
  static final int FREQUENT = 15;

  /** Readings that were never seen are not offered for a form that was seen so often. */
  private static final int EXHAUSTED = 60;

  /** Seen readings below this share of a form are not offered. */
  private static final double RAREST = 0.002;

  private static final double[] SHARES = {0.9, 0.6, 0.3, 0.1, 0.02};
  private static final int SEEN_IN_OTHER_CASING = 18;
  private static final int NEVER_SEEN = 22;

  private final Map<Integer, Reading> readings = new LinkedHashMap<>();
  private final int[] totals = new int[Dictionary.POOLED + 1];
  private double expectedTotal;

  /** Whether a longer form starts with this one and a space. */
  boolean continues;

  /** The counts of one supertag. */
  static final class Reading {
    final int tag;
    final int[] counts = new int[Dictionary.POOLED + 1];
    private final Map<Integer, Double> entries = new LinkedHashMap<>(2);
    private double expected;

    private Reading(int tag) {
      this.tag = tag;
    }

    /** Returns the commonest entry. */
    int entry() {
      return entries.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
    }
  }

  /** Counts an occurrence. */
  void observe(int tag, int entry, int casing) {
    Reading reading = readings.computeIfAbsent(tag, Reading::new);
    reading.entries.merge(entry, 1.0, Double::sum);
    reading.counts[casing]++;
    totals[casing]++;
    if (casing != Dictionary.POOLED) {
      reading.counts[Dictionary.POOLED]++;
      totals[Dictionary.POOLED]++;
    }
  }

  /** Adds a reading that morphology predicts, after all occurrences are counted. */
  void expect(int tag, int entry, double count) {
    if (total() < EXHAUSTED) {
      Reading reading = readings.computeIfAbsent(tag, Reading::new);
      if (reading.counts[Dictionary.POOLED] == 0) {
        reading.entries.merge(entry, count, Double::sum);
        reading.expected += count;
        expectedTotal += count;
      }
    }
  }

  int total() {
    return totals[Dictionary.POOLED];
  }

  /** Returns the readings worth offering, the likeliest in a casing first. */
  List<Reading> readings(int casing) {
    List<Reading> list = new ArrayList<>(readings.values());
    list.removeIf(
        r ->
            r.expected == 0
                && isRare(r, Dictionary.PLAIN)
                && isRare(r, Dictionary.MARKED)
                && isRare(r, Dictionary.POOLED));
    list.sort(
        Comparator.<Reading>comparingInt(r -> -r.counts[casing])
            .thenComparingInt(r -> -r.counts[Dictionary.POOLED])
            .thenComparingDouble(r -> -r.expected));
    return list;
  }

  /** Returns a reading's share of the form, with the expected ones counting as two occurrences. */
  double share(Reading reading) {
    double expected = expectedTotal == 0 ? 0 : 2 * reading.expected / expectedTotal;
    return (reading.counts[Dictionary.POOLED] + expected) / (total() + 2);
  }

  /** Returns the class of evidence for a reading: its share, and how far that can be trusted. */
  int prior(Reading reading, int casing) {
    int total = totals[casing];
    if (reading.counts[casing] > 0) {
      int share = 0;
      while (share < SHARES.length && reading.counts[casing] < SHARES[share] * total) {
        share++;
      }
      return 3 * share + (total <= 2 ? 0 : total <= 10 ? 1 : 2);
    } else if (reading.counts[Dictionary.POOLED] > 0) {
      boolean most = 2 * reading.counts[Dictionary.POOLED] >= total();
      return SEEN_IN_OTHER_CASING + (total == 0 ? (most ? 0 : 1) : total <= 5 ? 2 : 3);
    }
    double share = reading.expected / expectedTotal;
    int trust = total() == 0 ? 0 : total() <= 5 ? 1 : 2;
    return NEVER_SEEN + 3 * trust + (share >= 0.5 ? 0 : share >= 0.15 ? 1 : 2);
  }

  private boolean isRare(Reading reading, int casing) {
    return reading.counts[casing] == 0 || reading.counts[casing] < RAREST * totals[casing];
  }

  /** Returns every reading, however rare. */
  List<Reading> all() {
    return new ArrayList<>(readings.values());
  }
}
