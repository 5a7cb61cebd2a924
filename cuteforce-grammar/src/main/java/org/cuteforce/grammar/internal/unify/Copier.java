package org.cuteforce.grammar.internal.unify;

import static org.cuteforce.grammar.internal.unify.Hierarchy.NONE;

import java.util.Arrays;

/**
 * Writes out the result of a unification, and finds its cycles. A kept node under which nothing has
 * changed is shared, not copied. Lists are as deep as they are long, so there is no recursion.
 */
final class Copier {
  /** The cells of a frame: the parent, its first cell, and where its values start and end. */
  private static final int FRAME = 4;

  static final boolean[] NO_FLAGS = {};

  private final Heap heap;
  private final Signature signature;

  /** The new nodes, each after its values. */
  int[] out = new int[1 << 12];

  int size;

  private int[] frames = new int[FRAME << 6];

  /** The finished values of the nodes that are open. */
  private int[] values = new int[1 << 9];

  Copier(Heap heap, Signature signature) {
    this.heap = heap;
    this.signature = signature;
  }

  /**
   * Copies to {@link #out}, as if that lay at the address {@code origin}, and shares the nodes
   * below that address. The heap must be rolled back afterwards.
   *
   * @return the root's new address, or {@link Hierarchy#NONE} if there is a cycle
   */
  int copy(int root, int origin) {
    return copy(root, origin, NO_FLAGS);
  }

  /** Does the same, but the features that have a flag say nothing in the copy. */
  int copy(int root, int origin, boolean[] emptied) {
    int[] cells = heap.cells;
    size = 0;
    int depth = 0;
    int count = 0;
    // The open node, whose values go from start to end. At first it is a stand-in above the root.
    int parent = NONE;
    int parentCell = 0;
    int start = 0;
    int end = 1;
    int node = root;
    while (true) {
      int cell = cells[node];
      while (Heap.isForward(cell)) {
        node = Heap.target(cell);
        cell = cells[node];
      }
      if (cell == Heap.OPEN) {
        return NONE;
      } else if (cell < 0) {
        values[count++] = Heap.target(cell);
      } else if (!Heap.isFull(cell)) {
        values[count] = node < origin ? node : write(node, cell, count, count, origin);
        count++;
      } else {
        push(depth, parent, parentCell, start, end);
        depth += FRAME;
        parent = node;
        parentCell = cell;
        start = count;
        end = count + signature.features(Heap.type(cell)).length;
        if (end >= values.length) {
          values = Arrays.copyOf(values, 2 * end);
        }
        heap.overwrite(node, Heap.OPEN);
      }
      while (count == end
          || (emptied.length > 0
              && emptied[signature.features(Heap.type(parentCell))[count - start]])) {
        if (count < end) {
          values[count] = empty(parent + cells[parent + 1 + count - start], origin);
          count++;
          continue;
        } else if (depth == 0) {
          return values[0];
        }
        values[start] = close(parent, parentCell, start, end, origin);
        count = start + 1;
        depth -= FRAME;
        parent = frames[depth];
        parentCell = frames[depth + 1];
        start = frames[depth + 2];
        end = frames[depth + 3];
      }
      node = parent + cells[parent + 1 + count - start];
    }
  }

  /** Returns a node that says nothing. A kept one will do, but only once. */
  private int empty(int node, int origin) {
    if (node < origin && heap.cells[node] == Heap.leafCell(Hierarchy.TOP)) {
      heap.overwrite(node, Heap.copiedCell(node));
      return node;
    }
    if (size == out.length) {
      out = Arrays.copyOf(out, 2 * size);
    }
    out[size] = Heap.leafCell(Hierarchy.TOP);
    return origin + size++;
  }

  /** Walks like {@link #copy}, but writes nothing. The heap must be rolled back afterwards. */
  boolean findsCycle(int root) {
    int[] cells = heap.cells;
    int depth = 0;
    int parent = NONE;
    int next = 0;
    int end = 0;
    for (int node = root; ; node = parent + cells[next++]) {
      int cell = cells[node];
      while (Heap.isForward(cell)) {
        node = Heap.target(cell);
        cell = cells[node];
      }
      if (cell == Heap.OPEN) {
        return true;
      } else if (cell > 0 && Heap.isFull(cell)) {
        push(depth, parent, 0, next, end);
        depth += FRAME;
        parent = node;
        next = node + 1;
        end = next + signature.features(Heap.type(cell)).length;
        heap.overwrite(node, Heap.OPEN);
      }
      while (next == end) {
        if (depth == 0) {
          return false;
        }
        cells[parent] = Heap.copiedCell(parent);
        depth -= FRAME;
        parent = frames[depth];
        next = frames[depth + 2];
        end = frames[depth + 3];
      }
    }
  }

  private void push(int depth, int node, int cell, int start, int end) {
    if (depth == frames.length) {
      frames = Arrays.copyOf(frames, 2 * depth);
    }
    frames[depth] = node;
    frames[depth + 1] = cell;
    frames[depth + 2] = start;
    frames[depth + 3] = end;
  }

  private int close(int node, int cell, int start, int end, int origin) {
    int[] cells = heap.cells;
    boolean same = node < origin;
    for (int i = start; same && i < end; i++) {
      same = values[i] == node + cells[node + 1 + i - start];
    }
    if (same) {
      cells[node] = Heap.copiedCell(node); // It is on the trail since it was opened.
      return node;
    }
    return write(node, cell, start, end, origin);
  }

  private int write(int node, int cell, int start, int end, int origin) {
    if (size + end - start >= out.length) {
      out = Arrays.copyOf(out, 2 * (size + end - start));
    }
    int copy = origin + size;
    out[size++] = cell;
    for (int i = start; i < end; i++) {
      out[size++] = values[i] - copy;
    }
    if (Heap.isFull(cell)) {
      heap.cells[node] = Heap.copiedCell(copy);
    } else {
      heap.overwrite(node, Heap.copiedCell(copy));
    }
    return copy;
  }
}
