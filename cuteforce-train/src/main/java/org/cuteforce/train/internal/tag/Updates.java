package org.cuteforce.train.internal.tag;

import org.cuteforce.tag.internal.TagScorer;
import org.cuteforce.train.internal.learn.Perceptron;

/** Perceptron updates for scores that are sums of a supertag's parts. */
public final class Updates {
  private Updates() {}

  /** Moves one candidate's score up against another's, in the parts that they do not share. */
  public static void prefer(
      TagScorer candidates, int winner, int loser, int delta, Perceptron perceptron) {
    for (int part = 0; part < TagScorer.WIDTH; part++) {
      int up = candidates.column(winner, part);
      int down = candidates.column(loser, part);
      if (up != down) {
        perceptron.update(candidates.scorer().keys, up, delta);
        perceptron.update(candidates.scorer().keys, down, -delta);
      }
    }
  }
}
