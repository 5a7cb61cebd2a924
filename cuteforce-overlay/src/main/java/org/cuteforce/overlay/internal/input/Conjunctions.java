package org.cuteforce.overlay.internal.input;

import java.util.List;
import java.util.Set;

/**
 * The locator's part for coordination. It divides a sentence into spans that end at conjunctions,
 * and tells each word of a span what the chunks after the conjunctions could be joined with.
 */
final class Conjunctions {
  private static final Set<String> FINITE = Set.of("VBD", "VBZ", "VBP", "MD", "VB", "VBN");
  private static final Set<String> MODIFIERS =
      Set.of("IN", "TO", "JJ", "JJR", "JJS", "RB", "RBR", "RBS", "WRB");
  private static final long BREAKS =
      Fact.AFTER_SEMICOLON.bit()
          | Fact.AFTER_COLON.bit()
          | Fact.AFTER_DASH.bit()
          | Fact.AFTER_OPENING_BRACKET.bit();

  private Conjunctions() {}

  /** Returns the facts for each position of the tagger's readings, which end with a stand-in. */
  static long[] locate(List<Word> words) {
    long[] facts = new long[words.size()];
    long kinds = 0;
    boolean verbAhead = false;
    for (int i = words.size() - 2; i >= 0; i--) {
      Word word = words.get(i);
      if (word.tag.equals("CC")) {
        kinds |= kindsAfter(words, i + 1, verbAhead);
        barAppositives(words, i, facts);
      }
      verbAhead |= FINITE.contains(word.tag);
      facts[i] |= kinds;
    }
    return facts;
  }

  private static long kindsAfter(List<Word> words, int position, boolean verbAhead) {
    long kinds = MODIFIERS.contains(words.get(position).tag) ? Fact.MAY_JOIN_MODIFIERS.bit() : 0;
    int first = position;
    while (words.get(first).tag.equals("RB")) {
      first++;
    }
    Word word = words.get(first);
    boolean verb = word.tag.startsWith("VB") || word.tag.equals("MD") || word.tag.equals("TO");
    return kinds
        | (word.chunk.equals("NP") ? Fact.MAY_JOIN_NOUNS.bit() : 0)
        | (verb ? Fact.MAY_JOIN_VERBS.bit() : 0)
        | (verbAhead ? Fact.MAY_JOIN_CLAUSES.bit() : 0);
  }

  /** In "A, B of C, and D", B continues a list, and does not rename A. */
  private static void barAppositives(List<Word> words, int conjunction, long[] facts) {
    if (!words.get(conjunction + 1).chunk.equals("NP")) {
      return;
    }
    for (int i = conjunction - 1; i >= 0; i--) {
      Word word = words.get(i);
      boolean listed = word.chunk.equals("NP") || word.chunk.equals("PP");
      if (!listed || word.tag.equals("CC") || (word.facts & BREAKS) != 0) {
        return;
      }
      facts[i] |= Fact.APPOSITIVE_BARRED.bit();
    }
  }
}
