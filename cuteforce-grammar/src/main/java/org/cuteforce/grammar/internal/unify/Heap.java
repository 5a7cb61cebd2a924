package org.cuteforce.grammar.internal.unify;

import java.util.Arrays;

/**
 * One worker's feature structures, in one array. Not thread-safe.
 *
 * <p>A node is its address. Its first cell holds its type. A <i>full</i> node goes on with the
 * distance to the value of each of the type's features. A <i>leaf</i> has no more cells, and stands
 * for its type's constraint. Most of a sign is never looked into, and stays folded up like this.
 * Since distances are relative, a <i>frozen</i> structure, which is a root's address followed by
 * such cells, thaws by a block copy. Grammars hold only frozen structures, so threads share them.
 *
 * <p>Nodes below {@link #base} are kept; those above belong to the unification in progress. That
 * one overwrites the first cell of a node to forward it to another, and {@link #rollBack} undoes
 * it. This is what makes unification quasi-destructive.
 */
final class Heap {
  /** The first cell of a node that is being copied. To meet it again is to have found a cycle. */
  static final int OPEN = Integer.MIN_VALUE;

  /** The most cells: 128 MB. It also stops a grammar whose types unfold without end. */
  static final int MAX_CELLS = 1 << 25;

  private static final int INITIAL_CELLS = 1 << 16;

  /** What is kept of a heap that one long sentence has blown up. */
  private static final int RESTING_CELLS = 1 << 22;

  /** The most cells of this heap. */
  final int limit;

  int[] cells = new int[INITIAL_CELLS];
  int base;
  int top;

  /** The address and the old first cell of each kept node that was overwritten. */
  private int[] trail = new int[1 << 10];

  private int trailSize;

  Heap(long bytes) {
    limit = (int) Math.max(INITIAL_CELLS, Math.min(MAX_CELLS, bytes / Integer.BYTES));
  }

  static int leafCell(int type) {
    return type << 1;
  }

  static int fullCell(int type) {
    return type << 1 | 1;
  }

  static int type(int cell) {
    return cell >> 1;
  }

  static boolean isFull(int cell) {
    return (cell & 1) != 0;
  }

  static int forwardCell(int target) {
    return ~(target << 1);
  }

  static int copiedCell(int copy) {
    return ~(copy << 1 | 1);
  }

  /** Tells the two kinds of negative cell apart. */
  static boolean isForward(int cell) {
    return (cell & (Integer.MIN_VALUE | 1)) == (Integer.MIN_VALUE | 1);
  }

  static int target(int cell) {
    return ~cell >> 1;
  }

  /** Returns the node that a node now stands for. */
  int resolve(int node) {
    int at = node;
    for (int cell = cells[at]; cell < 0; cell = cells[at]) {
      at = target(cell);
    }
    return at;
  }

  /** Returns the value in a slot of a full node. */
  int value(int node, int slot) {
    return node + cells[node + 1 + slot];
  }

  /** Changes the first cell of a node until the next {@link #rollBack}. */
  void overwrite(int node, int cell) {
    if (node < base) {
      if (trailSize == trail.length) {
        trail = Arrays.copyOf(trail, 2 * trailSize);
      }
      trail[trailSize++] = node;
      trail[trailSize++] = cells[node];
    }
    cells[node] = cell;
  }

  int allocate(int size) {
    int node = top;
    if (node + size > cells.length) {
      grow(node + size);
    }
    top = node + size;
    return node;
  }

  private void grow(int size) {
    if (size > limit) {
      rollBack();
      throw new Unifier.TooLargeException(limit);
    }
    cells = Arrays.copyOf(cells, Math.min(limit, Math.max(size, 2 * cells.length)));
  }

  int leaf(int type) {
    int node = allocate(1);
    cells[node] = leafCell(type);
    return node;
  }

  int thaw(int[] frozen) {
    int start = allocate(frozen.length - 1);
    System.arraycopy(frozen, 1, cells, start, frozen.length - 1);
    return start + frozen[0];
  }

  void rollBack() {
    for (int i = trailSize - 2; i >= 0; i -= 2) {
      cells[trail[i]] = trail[i + 1];
    }
    trailSize = 0;
    top = base;
  }

  /** Keeps all nodes as they are now, and returns the trail, which {@link #swap} can take back. */
  int[] suspend() {
    int[] changes = Arrays.copyOf(trail, trailSize);
    trailSize = 0;
    base = top;
    return changes;
  }

  /**
   * Takes changes back, or makes them again. A node is forwarded only once, so their order does not
   * matter.
   */
  void swap(int[] changes) {
    for (int i = 0; i < changes.length; i += 2) {
      int cell = cells[changes[i]];
      cells[changes[i]] = changes[i + 1];
      changes[i + 1] = cell;
    }
  }

  void clear() {
    trailSize = 0;
    top = base = 0;
    if (cells.length > RESTING_CELLS) {
      cells = new int[RESTING_CELLS];
    }
  }
}
