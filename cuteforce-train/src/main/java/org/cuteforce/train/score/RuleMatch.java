package org.cuteforce.train.score;

import org.cuteforce.derivation.Derivation;

/**
 * One sentence's part in {@link DerivationScore#f1}, for those who resample sentences. Immutable.
 *
 * @param shared how many labelled brackets two derivations have in common
 * @param total how many they have together
 */
public record RuleMatch(int shared, int total) {
  /** Compares two derivations, which both count their offsets in {@code char}s of the text. */
  public static RuleMatch of(String text, Derivation one, Derivation other) {
    int[] content = ContentOffsets.of(text);
    var first = ScoredSpans.of(one, content).brackets();
    var second = ScoredSpans.of(other, content).brackets();
    int shared = 0;
    int total = second.values().stream().mapToInt(Integer::intValue).sum();
    for (var entry : first.entrySet()) {
      shared += Math.min(entry.getValue(), second.getOrDefault(entry.getKey(), 0));
      total += entry.getValue();
    }
    return new RuleMatch(shared, total);
  }
}
