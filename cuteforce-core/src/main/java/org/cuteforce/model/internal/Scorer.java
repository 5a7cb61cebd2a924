package org.cuteforce.model.internal;

/** One worker's scratch memory for applying a linear model. Not thread-safe. */
public final class Scorer {
  /** The features last extracted. */
  public final long[] keys;

  /** The scores last computed, by class. There are as many as the bits of a class can number. */
  public final int[] scores;

  /** Room for one value for each key, for the weights to use. */
  public final long[] fetched;

  /** Room for four values for each key. */
  public final long[] sorted;

  /** The blocks of four classes that {@link #listBlocks} found. */
  final int[] blocks;

  private final Templates templates;
  private final Weights weights;
  private final long[] hashes;

  /** Creates the memory. */
  public Scorer(LinearModel model) {
    templates = model.templates();
    weights = model.weights();
    hashes = templates.newHashes();
    keys = new long[templates.size()];
    fetched = new long[keys.length];
    sorted = new long[4 * keys.length];
    scores = new int[1 << PackedWeights.bitsFor(weights.classCount())];
    blocks = new int[scores.length / 4 + 1];
  }

  /** Computes the features of a state. */
  public void extract(Atoms<?> atoms) {
    templates.extract(atoms, hashes, keys);
  }

  /** Computes the features of a state, then the scores of the first {@code count} classes. */
  public int[] score(Atoms<?> atoms, int[] classes, int count) {
    extract(atoms);
    weights.score(this, classes, count);
    return scores;
  }

  /** Sets the classes' scores to zero, lists each of their blocks once, and returns how many. */
  int listBlocks(int[] classes, int count) {
    // A block's first score serves as its mark: 1 until the block is listed.
    for (int i = 0; i < count; i++) {
      scores[classes[i]] = 0;
    }
    for (int i = 0; i < count; i++) {
      scores[classes[i] & ~3] = 1;
    }
    int listed = 0;
    for (int i = 0; i < count; i++) {
      blocks[listed] = classes[i] >> 2;
      listed += scores[classes[i] & ~3];
      scores[classes[i] & ~3] = 0;
    }
    return listed;
  }
}
