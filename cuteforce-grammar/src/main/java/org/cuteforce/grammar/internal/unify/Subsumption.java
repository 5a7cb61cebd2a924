package org.cuteforce.grammar.internal.unify;

import java.util.Arrays;

/**
 * Tells whether one kept structure says no more than another, apart from some features. Where a
 * leaf stands against an unfolded node it may miss that, which only costs packing. Not thread-safe.
 */
public final class Subsumption {
  /** The first structure is at least as general as the second. */
  public static final int FORWARD = 1;

  /** The second is at least as general as the first. */
  public static final int BACKWARD = 2;

  private static final int SLOTS = 1 << 15;

  private final Unifier unifier;
  private final boolean[] ignored;

  /** For each direction, an open table of a node, its partner, and the comparison that set them. */
  private final int[][] partners = new int[2][3 * SLOTS];

  private int comparison;
  private int[] stack = new int[1 << 9];

  /** Takes a flag for each feature whose value does not count. */
  public Subsumption(Unifier unifier, boolean[] ignored) {
    this.unifier = unifier;
    this.ignored = ignored.clone();
  }

  /** Returns the directions in which two rows of types subsume each other. */
  public int of(int[] one, int[] other) {
    int directions = FORWARD | BACKWARD;
    for (int i = 0; i < one.length && directions != 0; i++) {
      directions &= ofTypes(one[i], other[i]);
    }
    return directions;
  }

  /** Returns those of some directions in which two structures subsume each other. */
  public int of(int one, int other, int possible) {
    int[] cells = unifier.cells();
    int directions = possible;
    int size = 0;
    stack[size++] = one;
    stack[size++] = other;
    comparison++;
    for (int seen = 0; size > 0 && directions != 0; ) {
      int b = unifier.identity(stack[--size]);
      int a = unifier.identity(stack[--size]);
      int before = pair(partners[0], a, b);
      int after = pair(partners[1], b, a);
      directions &= (before < 0 ? 0 : FORWARD) | (after < 0 ? 0 : BACKWARD);
      boolean isNew =
          (before > 0 && (directions & FORWARD) != 0)
              || (after > 0 && (directions & BACKWARD) != 0);
      if ((before > 0 || after > 0) && ++seen > SLOTS / 2) {
        return 0;
      } else if (isNew) {
        directions &= ofTypes(Heap.type(cells[a]), Heap.type(cells[b]));
        boolean fullA = Heap.isFull(cells[a]);
        boolean fullB = Heap.isFull(cells[b]);
        directions &= fullA == fullB ? directions : fullA ? BACKWARD : FORWARD;
        size = fullA && fullB && directions != 0 ? pushValues(a, b, size) : size;
      }
    }
    return directions;
  }

  private int ofTypes(int one, int other) {
    if (one == other) {
      return FORWARD | BACKWARD;
    }
    int both = unifier.glb(one, other);
    return both == other ? FORWARD : both == one ? BACKWARD : 0;
  }

  /** Returns 1 if a node gets its first partner, 0 if it had this one, and -1 if it had another. */
  private int pair(int[] table, int node, int partner) {
    // A structure's nodes lie side by side, and so then do their slots.
    int slot = node & (SLOTS - 1);
    for (; table[3 * slot + 2] == comparison; slot = (slot + 1) & (SLOTS - 1)) {
      if (table[3 * slot] == node) {
        return table[3 * slot + 1] == partner ? 0 : -1;
      }
    }
    table[3 * slot] = node;
    table[3 * slot + 1] = partner;
    table[3 * slot + 2] = comparison;
    return 1;
  }

  private int pushValues(int a, int b, int start) {
    int[] cells = unifier.cells();
    int[] own = unifier.signature().features(Heap.type(cells[a]));
    int[] others = unifier.signature().features(Heap.type(cells[b]));
    if (start + 2 * own.length > stack.length) {
      stack = Arrays.copyOf(stack, 2 * (start + 2 * own.length));
    }
    int size = start;
    for (int i = 0, j = 0; i < own.length && j < others.length; ) {
      int order = own[i] - others[j];
      if (order == 0 && !ignored[own[i]]) {
        stack[size++] = a + cells[a + 1 + i];
        stack[size++] = b + cells[b + 1 + j];
      }
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return size;
  }
}
