package org.cuteforce.ud.internal;

import java.util.Arrays;
import org.cuteforce.mrs.internal.Partition;
import org.cuteforce.network.internal.LogSum;
import org.cuteforce.network.internal.Projection;

/** Makes one tree of scored arcs, by taking the likeliest first unless it closes a circle. */
final class Arborescence {

  private Arborescence() {}

  /**
   * Returns each token's head. The root is its own.
   *
   * @param scores as {@link ArcScorer} gives them
   */
  static int[] of(float[][] scores) {
    int[] heads = new int[scores.length];
    Partition trees = new Partition(heads.length);
    int joined = 0;
    int roots = 0;
    for (int token = 0; token < heads.length; token++) {
      heads[token] = ArcScorer.first(token) + Projection.best(scores[token], scores[token].length);
      roots += heads[token] == token ? 1 : 0;
      if (trees.of(token) != trees.of(heads[token])) {
        trees.join(token, heads[token]);
        joined++;
      }
    }
    return roots == 1 && joined == heads.length - 1 ? heads : likeliestFirst(scores);
  }

  private static int[] likeliestFirst(float[][] scores) {
    long[] arcs = ranked(scores);
    int[] heads = new int[scores.length];
    Arrays.fill(heads, -1);
    int root = -1;
    for (int i = 0; root < 0; i++) {
      root = dependent(arcs[i]) == head(arcs[i]) ? head(arcs[i]) : -1;
    }
    heads[root] = root;
    Partition trees = new Partition(heads.length);
    for (long arc : arcs) {
      int dependent = dependent(arc);
      if (heads[dependent] < 0 && trees.of(dependent) != trees.of(head(arc))) {
        heads[dependent] = head(arc);
        trees.join(dependent, head(arc));
      }
    }
    // A token that heads all others within its reach is still without a head.
    for (int token = 0; token < heads.length; token++) {
      heads[token] = heads[token] < 0 ? root : heads[token];
    }
    return heads;
  }

  /** Returns all arcs, the likeliest first: each as its surprise, its dependent and its head. */
  private static long[] ranked(float[][] scores) {
    long[] arcs = new long[Arrays.stream(scores).mapToInt(row -> row.length).sum()];
    int count = 0;
    for (int token = 0; token < scores.length; token++) {
      float[] own = scores[token];
      float total = LogSum.of(own, own.length);
      for (int i = 0; i < own.length; i++) {
        // The bits of numbers that are not negative are in their order.
        long surprise = Float.floatToIntBits(Math.max(0, total - own[i]));
        arcs[count++] = surprise << Integer.SIZE | token << Short.SIZE | ArcScorer.first(token) + i;
      }
    }
    Arrays.sort(arcs);
    return arcs;
  }

  private static int dependent(long arc) {
    return (int) arc >>> Short.SIZE;
  }

  private static int head(long arc) {
    return (int) arc & 0xFFFF;
  }
}
