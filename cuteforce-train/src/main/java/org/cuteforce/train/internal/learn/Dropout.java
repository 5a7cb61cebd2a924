package org.cuteforce.train.internal.learn;

import java.util.SplittableRandom;
import org.cuteforce.model.internal.Scorer;
import org.cuteforce.model.internal.Templates;
import org.cuteforce.model.internal.Weights;

/**
 * Hides a random share of the templates from decisions, and from the updates that follow them, so
 * that the others learn to do without them. Not thread-safe.
 */
public final class Dropout {

  private final int threshold;

  /** For each template, all bits set to keep its key, or none to hide it. */
  private final long[] masks = new long[Templates.MAX_SIZE];

  /** Hides each template with a probability, once it is {@link #draw}n. */
  public Dropout(double probability) {
    threshold = (int) (probability * 256);
  }

  /** Chooses anew which templates to hide. */
  public void draw(SplittableRandom random) {
    long bits = 0;
    for (int i = 0; i < masks.length; i++) {
      bits = i % Long.BYTES == 0 ? random.nextLong() : bits >>> Byte.SIZE;
      masks[i] = (threshold - 1 - (bits & 0xFF)) >> 63;
    }
  }

  /** Blanks the keys of the hidden templates. */
  public void hide(long[] keys) {
    for (int i = 0; i < keys.length; i++) {
      keys[i] &= masks[i];
    }
  }

  /** Returns a view of weights that blanks a scorer's hidden keys before it scores. */
  public Weights over(Weights weights) {
    return new Weights() {
      @Override
      public int classCount() {
        return weights.classCount();
      }

      @Override
      public float unit() {
        return weights.unit();
      }

      @Override
      public void score(Scorer scorer, int[] classes, int count) {
        hide(scorer.keys);
        weights.score(scorer, classes, count);
      }
    };
  }
}
