package org.cuteforce.overlay;

import org.cuteforce.text.Sentence;

/**
 * The overlay parser's analysis of one sentence. Immutable.
 *
 * @param root a node named {@code ROOT} over all tokens, with one child unless the sentence is
 *     blank
 * @param bestParses how many full parses share the highest score; 0 if there is none
 */
public record OverlayTree(Sentence sentence, OverlayNode root, long bestParses) {
  /** The category of the root's child if there is no full parse. */
  public static final String FRAGMENTS = "FRAGMENTS";

  /** Returns whether the grammar's top network spans the sentence. */
  public boolean isFullParse() {
    return bestParses > 0;
  }
}
