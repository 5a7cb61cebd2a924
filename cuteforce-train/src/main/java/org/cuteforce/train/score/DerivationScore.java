package org.cuteforce.train.score;

import org.cuteforce.derivation.Derivation;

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
    return Overlap.percent(exact, sentences);
  }

  /** Returns the share of sentences whose brackets, lexical types and lexical rules all match. */
  public double identical() {
    return Overlap.percent(identical, sentences);
  }

  /** Returns the F1 of lexical items, by span and type. */
  public double typesF1() {
    return types.f1();
  }

  /** Returns the share of sentences with a spanning analysis. */
  public double coverage() {
    return Overlap.percent(spanning, sentences);
  }
}
