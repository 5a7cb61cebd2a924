package org.cuteforce.overlay.internal.chart;

import org.cuteforce.overlay.internal.input.Reference;

/** What a lattice knows of its words, beyond their readings. */
public interface Hypotheses {
  /** Returns the recognizer's score for a word or a chunk; otherwise, not a number. */
  double scoreOf(Reference reference);

  /** Returns the share of all word hypotheses that start at a position or later. */
  double shareLeft(int position);

  /** Returns the hypotheses of written text, which has one word at each position and no scores. */
  static Hypotheses ofText(int words) {
    return new Hypotheses() {
      @Override
      public double scoreOf(Reference reference) {
        return Double.NaN;
      }

      @Override
      public double shareLeft(int position) {
        return (double) (words - position) / words;
      }
    };
  }
}
