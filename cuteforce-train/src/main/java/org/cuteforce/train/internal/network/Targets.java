package org.cuteforce.train.internal.network;

/**
 * The right class of each token, for each head. An array is empty where the corpus says nothing,
 * and a class that the model lacks is {@link #NONE}.
 *
 * @param heads the root is its own
 * @param features the place among those of the token's pair
 * @param names the classes that a token may have
 */
@SuppressWarnings("ArrayRecordComponent")
public record Targets(int[] pairs, int[] heads, int[] relations, int[] features, int[][] names) {
  static final int NONE = -1;

  /** Those of a sentence that only has a derivation. */
  public static final Targets EMPTY =
      new Targets(new int[0], new int[0], new int[0], new int[0], new int[0][]);
}
