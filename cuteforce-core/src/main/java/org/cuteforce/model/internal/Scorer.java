package org.cuteforce.model.internal;

/** One worker's scratch memory for applying a linear model. Not thread-safe. */
public final class Scorer {
  /** The features last extracted. */
  public final long[] keys;

  /** The scores last computed, by class. */
  public final int[] scores;

  /** Room for one value for each key, for the weights to use. */
  public final int[] rows;

  private final Templates templates;
  private final Weights weights;
  private final long[] hashes;

  /** Creates the memory. */
  public Scorer(LinearModel model) {
    templates = model.templates();
    weights = model.weights();
    hashes = templates.newHashes();
    keys = new long[templates.size()];
    rows = new int[keys.length];
    scores = new int[weights.classCount()];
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
}
