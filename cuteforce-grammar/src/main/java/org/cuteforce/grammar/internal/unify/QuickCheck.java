package org.cuteforce.grammar.internal.unify;

import static org.cuteforce.grammar.internal.unify.Hierarchy.NONE;

import java.util.Arrays;

/**
 * Compares the types at the paths where unification fails most often, which is far cheaper than to
 * unify. It never refuses what would unify. Not thread-safe.
 */
public final class QuickCheck {
  private final Unifier unifier;

  /** For each path: the earlier path that it extends, counted from 1, its feature, and its rank. */
  private final int[] paths;

  private final int size;

  /** Where each path ends: in the heap, or in the constraint of a leaf on the way. */
  private final int[][] arrays;

  private final int[] nodes;

  /** For each path, the last features that its own was sought among, and its place there. */
  private final int[][] layouts;

  private final int[] slots;

  /**
   * Creates the scratch memory.
   *
   * @param paths three numbers for each path. The rank is its place in a vector, or {@link
   *     Hierarchy#NONE} if it only leads to others.
   */
  public QuickCheck(Unifier unifier, int[] paths) {
    this.unifier = unifier;
    this.paths = paths;
    int ranks = 0;
    for (int i = 2; i < paths.length; i += 3) {
      ranks = Math.max(ranks, paths[i] + 1);
    }
    size = ranks;
    arrays = new int[paths.length / 3 + 1][];
    nodes = new int[arrays.length];
    layouts = new int[arrays.length][];
    slots = new int[arrays.length];
  }

  /** Returns the types at the paths from a node. */
  public int[] vector(int root) {
    int[] vector = new int[size];
    arrays[0] = unifier.cells();
    nodes[0] = unifier.identity(root);
    for (int path = 1, i = 0; i < paths.length; path++, i += 3) {
      int[] cells = arrays[paths[i]];
      int node = nodes[paths[i]];
      int slot = node == NONE ? NONE : slot(path, Heap.type(cells[node]), paths[i + 1]);
      if (slot == NONE) {
        nodes[path] = NONE;
        continue;
      }
      if (!Heap.isFull(cells[node])) {
        cells = unifier.constraint(Heap.type(cells[node]));
        node = 1 + cells[0];
      }
      node += cells[node + 1 + slot];
      while (cells[node] < 0) {
        node = Heap.target(cells[node]);
      }
      arrays[path] = cells;
      nodes[path] = node;
      if (paths[i + 2] != NONE) {
        vector[paths[i + 2]] = Heap.type(cells[node]);
      }
    }
    return vector;
  }

  private int slot(int path, int type, int feature) {
    int[] layout = unifier.signature().features(type);
    if (layouts[path] != layout) {
      layouts[path] = layout;
      slots[path] = unifier.signature().slot(type, feature);
    }
    return slots[path];
  }

  /** Returns what a vector demands of another: the rank and the type where it says anything. */
  public static int[] demands(int[] vector) {
    int[] demands = new int[2 * vector.length];
    int count = 0;
    for (int rank = 0; rank < vector.length; rank++) {
      if (vector[rank] != Hierarchy.TOP) {
        demands[count++] = rank;
        demands[count++] = vector[rank];
      }
    }
    return Arrays.copyOf(demands, count);
  }

  /** Returns at how many paths two structures clash. */
  public int clashes(int[] demands, int[] vector) {
    int count = 0;
    for (int i = 0; i < demands.length; i += 2) {
      count += unifier.glb(demands[i + 1], vector[demands[i]]) == NONE ? 1 : 0;
    }
    return count;
  }

  /** Returns false only if the structures behind the two cannot unify. */
  public boolean passes(int[] demands, int[] vector) {
    for (int i = 0; i < demands.length; i += 2) {
      int type = vector[demands[i]];
      if (type != Hierarchy.TOP && unifier.glb(demands[i + 1], type) == NONE) {
        return false;
      }
    }
    return true;
  }
}
