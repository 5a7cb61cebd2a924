package org.cuteforce.model.internal;

/** A sparse matrix with a row for each feature and a column for each class. */
public interface Weights {
  /** Returns the number of classes. */
  int classCount();

  /** Returns the learner's weight that one point of score stands for. */
  float unit();

  /**
   * Sums the rows of the scorer's keys into its scores, for the first {@code count} of {@code
   * classes}, which are distinct. The scores of other classes are left undefined.
   */
  void score(Scorer scorer, int[] classes, int count);
}
