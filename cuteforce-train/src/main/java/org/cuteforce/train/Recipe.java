package org.cuteforce.train;

import java.nio.file.Path;
import org.cuteforce.train.internal.network.Design;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a {@link NeuralTraining}.
 *
 * @param epochs 0 for the usual number
 * @param rounded whether a weight is stored in one byte
 * @param labels the folder of a teacher's labels, if there is one
 */
record Recipe(
    Path checkpoint, int epochs, long seed, boolean rounded, Design design, @Nullable Path labels) {
  private static final int EPOCHS_WITH_LABELS = 4;

  /**
   * Without a teacher's labels, a network sees the same trees often, and must not learn them by
   * heart.
   */
  private static final float LEAST_DROPOUT_ALONE = 0.15f;

  int passes() {
    return epochs > 0 ? epochs : labels == null ? NeuralTraining.EPOCHS : EPOCHS_WITH_LABELS;
  }

  Design fitting() {
    float dropout = design.encoder().dropout();
    return labels == null && dropout > 0
        ? design.withDropout(Math.max(dropout, LEAST_DROPOUT_ALONE))
        : design;
  }

  boolean isLarge() {
    return design.encoder().context() > 0;
  }

  /** Returns a file or folder beside the checkpoint. */
  Path beside(String ending) {
    return checkpoint.resolveSibling(checkpoint.getFileName() + ending);
  }
}
