package org.cuteforce.text.internal.split;

/** Decides the places that no rule does: the model, or in training the truth. */
@FunctionalInterface
public interface Judge {
  /**
   * Returns whether a sentence ends.
   *
   * @param clues indexes of weights, in an array that is used again
   * @param next where the next word starts in the window
   * @param stopped whether there is a stop
   */
  boolean ends(int[] clues, int count, int next, boolean stopped);
}
