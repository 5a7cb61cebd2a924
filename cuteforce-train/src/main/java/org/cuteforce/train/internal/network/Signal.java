package org.cuteforce.train.internal.network;

import org.jspecify.annotations.Nullable;

/** What a layer gives for a batch: a row for each word or state, and the loss's gradient there. */
final class Signal {
  final float[][] values;

  /** Has no rows if nothing is learned before it. */
  final float[][] gradient;

  /** The values by column, once a layer has needed them. */
  float @Nullable [][] columns;

  Signal(float[][] values, float[][] gradient) {
    this.values = values;
    this.gradient = gradient;
  }

  int size() {
    return values.length;
  }

  int width() {
    return values[0].length;
  }
}
