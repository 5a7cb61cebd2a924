package org.cuteforce.overlay.internal.input;

/**
 * What an arc of an output network refers to: a word, a chunk, or a final state of another output
 * network. These fields are all that a test may know of it.
 */
public abstract class Reference {
  /** The position before the first word. Positions count words; punctuation has none. */
  public final int from;

  /** The position after the last word. */
  public final int to;

  /** The syntactic functions of the immediate children, as a bit set. */
  public long functions;

  /** The paper's PS: the score without context. */
  public int score;

  /** The summed distances of dependents from their heads. Less means lower attachment. */
  public int distance;

  /** How many analyses share the score. */
  public double ties = 1;

  protected Reference(int from, int to) {
    this.from = from;
    this.to = to;
  }

  /** Returns the lexical head. */
  public abstract Word head();
}
