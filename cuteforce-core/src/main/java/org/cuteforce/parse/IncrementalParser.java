package org.cuteforce.parse;

import org.cuteforce.derivation.Analysis;

/**
 * Parses a sentence while its words come in. Not thread-safe; after {@link #finish} it starts on
 * the next sentence.
 *
 * <p>A word is <i>settled</i> once all the context that decides on it is there, which is at most
 * {@link #LOOK_AHEAD} tokens. Only a backtrack, or a change of lead in a beam, alters what is
 * settled. The words after it are analysed provisionally.
 */
public interface IncrementalParser {
  /**
   * The most tokens that the parser holds back, besides those of the last word pushed: 2 for POS
   * tags, 8 for finding items, and 7 items of up to 7 tokens. In most text that makes 10.
   */
  int LOOK_AHEAD = 59;

  /**
   * The state of the parse.
   *
   * @param analysis all words so far: the parser's stack as fragments, or after {@link #finish} the
   *     result
   * @param settled the offset in the sentence's text up to which the words are settled
   * @param revised whether this step took back a transition, by a backtrack or in the beam
   */
  record Update(Analysis analysis, int settled, boolean revised) {}

  /**
   * Adds a word as it is written, with its punctuation. A space is put between it and the word
   * before, unless there is white space already.
   */
  Update push(String word);

  /** Ends the sentence. The analysis is the one that the whole text would get at once. */
  Update finish();
}
