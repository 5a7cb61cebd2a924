package org.cuteforce.parse.internal;

import java.util.List;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.Judgment;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.text.Token;

/** Finds every reading that a grammar has for a sentence. One worker's: not thread-safe. */
public interface CompleteSearch {
  /**
   * A stretch of a sentence that may be a word.
   *
   * @param from the vertex at which it starts. They count from 0, and the last is the end
   * @param span its place in the text
   * @param marks what is written onto it and is no part of its form, such as the markup of italics
   * @param initial whether no word precedes it
   * @param isWhole whether it may be an unknown word
   * @param isName whether the tagger takes it for a name, or a capital follows it
   * @param before the token that it touches on its left, or nothing
   * @param leads whether it touches one on its right
   */
  record Piece(
      int from,
      int to,
      Token span,
      String form,
      String marks,
      boolean initial,
      boolean isWhole,
      boolean isName,
      String before,
      boolean leads) {}

  /** Says how far a part of a tree is from what the model expects. None is negative. */
  interface Costs {
    int word(LexicalItem item);

    int phrase(String rule, int begin, int end);

    /** Returns which daughter of a binary rule is its head. */
    int head(String rule);
  }

  /** Validated derivations without scores, the cheapest first, and what they prove. */
  record Outcome(List<Derivation> readings, Judgment judgment) {}

  /**
   * Searches a sentence, and forgets all signs that were built before.
   *
   * @param wanted how many readings will do
   * @param most how many the caller has room for
   */
  Outcome search(List<Piece> pieces, Costs costs, int wanted, int most);
}
