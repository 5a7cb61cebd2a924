package org.cuteforce.train.score;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.train.score.ScoredSpans.Span;

/**
 * Compares derivations with gold ones, sentence by sentence. Spans are counted in content
 * characters, so it does not matter where white space, punctuation and GML markup attach. Figures
 * are percentages rounded to two decimals, and 0 before the first sentence. Not thread-safe.
 */
public final class DerivationScore {
  private final Overlap brackets = new Overlap();
  private final Overlap types = new Overlap();
  private int sentences;
  private int exact;
  private int identical;
  private int spanning;

  /** Creates a score of no sentences. */
  public DerivationScore() {}

  /** Adds a sentence. Both derivations count their offsets in {@code char}s of the text. */
  public void add(String text, Derivation gold, Derivation found) {
    int[] content = ContentOffsets.of(text);
    ScoredSpans expected = ScoredSpans.of(gold, content);
    ScoredSpans actual = ScoredSpans.of(found, content);
    brackets.add(expected.brackets(), actual.brackets());
    types.add(expected.types(), actual.types());
    sentences++;
    spanning += found.isSpanning() ? 1 : 0;
    exact += found.isSpanning() && expected.brackets().equals(actual.brackets()) ? 1 : 0;
    identical += found.isSpanning() == gold.isSpanning() && expected.equals(actual) ? 1 : 0;
  }

  /** Returns the number of sentences. */
  public int sentences() {
    return sentences;
  }

  /** Returns the F1 of the constructions' labelled brackets, without those for punctuation. */
  public double f1() {
    return brackets.f1();
  }

  /** Returns the share of sentences with a spanning analysis whose brackets all match. */
  public double exact() {
    return percent(exact, sentences);
  }

  /** Returns the share of sentences whose brackets, lexical types and lexical rules all match. */
  public double identical() {
    return percent(identical, sentences);
  }

  /** Returns the F1 of lexical items, by span and type. */
  public double typesF1() {
    return types.f1();
  }

  /** Returns the share of sentences with a spanning analysis. */
  public double coverage() {
    return percent(spanning, sentences);
  }

  // Rounded here because String.format breaks ties upwards, unlike C and Python.
  private static double percent(long part, long whole) {
    double share = (double) part / Math.max(1, whole);
    return new BigDecimal(100 * share).setScale(2, RoundingMode.HALF_EVEN).doubleValue();
  }

  /** How many spans two sides have, and how many they share. */
  private static final class Overlap {
    private long shared;
    private long total;

    void add(Map<Span, Integer> gold, Map<Span, Integer> found) {
      gold.forEach((span, count) -> shared += Math.min(count, found.getOrDefault(span, 0)));
      gold.values().forEach(count -> total += count);
      found.values().forEach(count -> total += count);
    }

    double f1() {
      return percent(2 * shared, total);
    }
  }
}
