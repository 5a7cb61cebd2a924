package org.cuteforce.encoder.internal;

/**
 * What a network has read from a sentence: a vector for each lexical item. CuteForce's own is
 * immutable, and the only kind that its stages take.
 */
public interface Encoding {
  /** Returns the number of vectors, which is 0 for a sentence that is parsed in stretches. */
  int size();

  /** Returns a copy of an item's vector. */
  float[] vector(int item);
}
