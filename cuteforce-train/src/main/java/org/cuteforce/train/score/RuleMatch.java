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
    Overlap both = new Overlap();
    both.add(ScoredSpans.of(one, content).brackets(), ScoredSpans.of(other, content).brackets());
    return new RuleMatch((int) both.shared, (int) (both.gold + both.found));
  }
}
