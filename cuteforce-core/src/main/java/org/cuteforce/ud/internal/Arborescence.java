package org.cuteforce.ud.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cuteforce.mrs.internal.Partition;

/** Makes one tree of scored arcs, by taking the likeliest first unless it closes a circle. */
final class Arborescence {
  private record Arc(int dependent, int head, double likelihood) {}

  private Arborescence() {}

  /**
   * Returns each token's head. The root is its own.
   *
   * @param scores for each token, those of the heads within its reach, from the leftmost on
   */
  static int[] of(float[][] scores, int reach) {
    List<Arc> arcs = new ArrayList<>();
    for (int token = 0; token < scores.length; token++) {
      double top = Double.NEGATIVE_INFINITY;
      for (float score : scores[token]) {
        top = Math.max(top, score);
      }
      double sum = 0;
      for (float score : scores[token]) {
        sum += StrictMath.exp(score - top);
      }
      double total = top + StrictMath.log(sum);
      for (int i = 0; i < scores[token].length; i++) {
        arcs.add(new Arc(token, Math.max(0, token - reach) + i, scores[token][i] - total));
      }
    }
    arcs.sort(Comparator.comparingDouble(Arc::likelihood).reversed());
    int root =
        arcs.stream().filter(arc -> arc.dependent == arc.head).findFirst().orElseThrow().head;
    int[] heads = new int[scores.length];
    Arrays.fill(heads, -1);
    heads[root] = root;
    Partition trees = new Partition(heads.length);
    for (Arc arc : arcs) {
      if (heads[arc.dependent] < 0 && trees.of(arc.dependent) != trees.of(arc.head)) {
        heads[arc.dependent] = arc.head;
        trees.join(arc.dependent, arc.head);
      }
    }
    // A token that heads all others within its reach is still without a head.
    Arrays.setAll(heads, token -> heads[token] < 0 ? root : heads[token]);
    return heads;
  }
}
