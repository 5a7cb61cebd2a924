package org.cuteforce.syntax;

import org.cuteforce.text.Sentence;

/**
 * The overlay parser's analysis of one sentence. Immutable.
 *
 * @param root a node named {@code ROOT} over all tokens, with one child unless the sentence is
 *     blank
 * @param bestParses how many full parses share the highest score; 0 if there is none. With a
 *     strategy it is 1 for a full parse, since the search does not look for the others.
 * @param work the tasks that had been run when it was found; without a strategy, the arcs and
 *     references that had been tried
 */
public record OverlayTree(Sentence sentence, OverlayNode root, long bestParses, long work) {
  /** The category of the root's child if there is no full parse. */
  public static final String FRAGMENTS = "FRAG";

  /** Returns whether the grammar's top network spans the sentence. */
  public boolean isFullParse() {
    return bestParses > 0;
  }
}
