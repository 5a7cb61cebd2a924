package org.cuteforce.mrs.internal.compose;

import java.util.Arrays;

/** The variables of one sentence, as sets of cells that have become one. Not thread-safe. */
final class Cells {
  static final int NONE = -1;

  /** A predication has the cell as its {@code ARG0}. */
  static final int INTRODUCED = 1;

  static final int BOUND = 2;

  /** Agreement travels at least one share further with each pass, and nearly always all the way. */
  private static final int MAX_PASSES = 6;

  private final Values lattice;
  private int[] parents = new int[1024];
  private long[] values = new long[1024];
  private byte[] marks = new byte[1024];
  private int size;
  private int[] shares = new int[768];
  private int shared;

  /**
   * While few cells are chosen to stay: each root's new number plus one, and what the chosen say.
   */
  private int[] kept = new int[1024];

  private long[] keptValues = new long[256];
  private byte[] keptMarks = new byte[256];
  private int keptCount;

  Cells(Values lattice) {
    this.lattice = lattice;
  }

  void clear() {
    size = 0;
    shared = 0;
  }

  int size() {
    return size;
  }

  /** Adds cells, and returns the first. */
  int add(long... known) {
    int first = size;
    size += known.length;
    if (size > parents.length) {
      parents = Arrays.copyOf(parents, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
      marks = Arrays.copyOf(marks, 2 * size);
    }
    for (int i = 0; i < known.length; i++) {
      parents[first + i] = first + i;
      values[first + i] = known[i];
      marks[first + i] = 0;
    }
    return first;
  }

  /** Returns the cell that stands for all that are one with this. */
  int find(int cell) {
    int at = cell;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  long value(int cell) {
    return values[find(cell)];
  }

  int sort(int cell) {
    return Values.get(value(cell), Values.SORT);
  }

  /** Gives a cell another sort, which unlike {@link #restrict} may say less than the old one. */
  void setSort(int cell, int sort) {
    values[find(cell)] ^= Values.pack(Values.SORT, sort(cell) ^ sort);
  }

  boolean isTensed(int cell) {
    return !lattice.properties(value(cell)).getOrDefault("TENSE", "untensed").equals("untensed");
  }

  void mark(int cell, int mark) {
    marks[find(cell)] |= (byte) mark;
  }

  void unmark(int cell, int mark) {
    marks[find(cell)] &= (byte) ~mark;
  }

  boolean has(int cell, int mark) {
    return (marks[find(cell)] & mark) != 0;
  }

  /**
   * Makes two cells one, unless their sorts clash, both are introduced or bound, or an ARG0 would
   * be a handle.
   */
  void equate(int one, int other) {
    int a = find(one);
    int b = find(other);
    if (a == b || (marks[a] & marks[b]) != 0) {
      return;
    }
    int sort =
        lattice.meet(
            Values.SORT, Values.get(values[a], Values.SORT), Values.get(values[b], Values.SORT));
    if (sort != Values.CLASH && (sort != Values.HANDLE || (marks[a] | marks[b]) == 0)) {
      // What a predication says of its own variable counts for more.
      int kept = (marks[b] & INTRODUCED) != 0 ? b : a;
      int lost = a + b - kept;
      parents[lost] = kept;
      values[kept] = lattice.meet(values[kept], values[lost]);
      marks[kept] |= marks[lost];
    }
  }

  void restrict(int cell, long value) {
    int root = find(cell);
    values[root] = lattice.meet(values[root], value);
  }

  /** Notes that two cells agree in a set of fields. */
  void share(int one, int other, int fields) {
    shares = shared + 3 > shares.length ? Arrays.copyOf(shares, 2 * shares.length) : shares;
    shares[shared++] = one;
    shares[shared++] = other;
    shares[shared++] = fields;
  }

  /** Chooses a cell to stay, and returns the number that it will have after {@link #dropOthers}. */
  int keep(int cell) {
    if (cell == NONE) {
      return NONE;
    }
    int root = find(cell);
    kept = kept.length < size ? Arrays.copyOf(kept, parents.length) : kept;
    if (kept[root] == 0) {
      if (keptCount == keptValues.length) {
        keptValues = Arrays.copyOf(keptValues, 2 * keptCount);
        keptMarks = Arrays.copyOf(keptMarks, 2 * keptCount);
      }
      keptValues[keptCount] = values[root];
      keptMarks[keptCount] = marks[root];
      kept[root] = ++keptCount;
    }
    return kept[root] - 1;
  }

  /** Forgets the cells that were not chosen. Most only ever filled a slot. */
  void dropOthers() {
    Arrays.fill(kept, 0, Math.min(size, kept.length), 0);
    size = keptCount;
    shared = 0;
    keptCount = 0;
    System.arraycopy(keptValues, 0, values, 0, size);
    System.arraycopy(keptMarks, 0, marks, 0, size);
    for (int i = 0; i < size; i++) {
      parents[i] = i;
    }
  }

  /** Passes properties along the shares, forwards and backwards in turn. */
  void agree() {
    boolean changed = true;
    for (int pass = 0; changed && pass < MAX_PASSES; pass++) {
      changed = false;
      for (int i = 0; i < shared; i += 3) {
        int at = pass % 2 == 0 ? i : shared - 3 - i;
        int a = find(shares[at]);
        int b = find(shares[at + 1]);
        long bits = Values.bitsOf(shares[at + 2]);
        long one = values[a];
        long other = values[b];
        if (((one ^ other) & bits) != 0) {
          values[a] = lattice.meet(one, other & bits);
          values[b] = lattice.meet(other, one & bits);
          changed |= values[a] != one || values[b] != other;
        }
      }
    }
  }
}
