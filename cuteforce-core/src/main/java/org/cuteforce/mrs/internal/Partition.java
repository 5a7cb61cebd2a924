package org.cuteforce.mrs.internal;

import java.util.Arrays;

/** The connected parts of a graph whose nodes are numbered from 0. Not thread-safe. */
public final class Partition {
  private final int[] parents;

  /** Puts each node in a part of its own. */
  public Partition(int size) {
    parents = new int[size];
    Arrays.setAll(parents, node -> node);
  }

  /** Merges the parts of two nodes. */
  public void join(int first, int second) {
    int part = of(first);
    parents[part] = of(second);
  }

  /** Returns the node that stands for the part of a node. */
  public int of(int node) {
    int root = node;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }
}
