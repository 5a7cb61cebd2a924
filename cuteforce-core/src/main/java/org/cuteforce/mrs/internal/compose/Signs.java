package org.cuteforce.mrs.internal.compose;

import java.util.Arrays;

/** A stack of signs, each of which is the cells in its slots. Not thread-safe. */
final class Signs {
  private final Cells cells;
  private final int slots;

  /** Pairs of a slot and a cell, for one sign after the other. */
  private int[] pairs = new int[2048];

  private int[] starts = new int[64];
  private int depth;

  /**
   * While a rule applies: the cell at each port, and the best offer for each slot of the mother.
   */
  private int[] ports;

  private final int[] offers;
  private final int[] ranks;
  private final int[] filled;
  private int filledCount;

  Signs(Cells cells, int slots) {
    this.cells = cells;
    this.slots = slots;
    ports = new int[2 * slots];
    Arrays.fill(ports, Cells.NONE);
    offers = new int[slots];
    ranks = new int[slots];
    Arrays.fill(ranks, Integer.MAX_VALUE);
    filled = new int[slots];
  }

  void clear() {
    depth = 0;
  }

  int depth() {
    return depth;
  }

  /** Returns the cell in a slot of a sign, counted from the top, or {@link Cells#NONE}. */
  int get(int sign, int slot) {
    for (int i = starts[depth - sign - 1]; i < starts[depth - sign]; i += 2) {
      if (pairs[i] == slot) {
        return pairs[i + 1];
      }
    }
    return Cells.NONE;
  }

  /** Pushes a word, whose template's cells start at {@code base}. */
  void push(Template word, int base) {
    int[] own = word.slots();
    int at = open(own.length);
    for (int i = 0; i < own.length; i += 2) {
      pairs[at + i] = own[i];
      pairs[at + i + 1] = base + own[i + 1];
    }
  }

  private int open(int length) {
    starts = depth + 2 > starts.length ? Arrays.copyOf(starts, 2 * starts.length) : starts;
    int at = starts[depth++];
    starts[depth] = at + length;
    pairs = at + length > pairs.length ? Arrays.copyOf(pairs, 2 * (at + length)) : pairs;
    return at;
  }

  /** Replaces the two top signs by one of them. The first daughter is on top. */
  void keep(int daughter) {
    int from = starts[depth - 1 - daughter];
    int length = starts[depth - daughter] - from;
    depth -= 2;
    System.arraycopy(pairs, from, pairs, open(length), length);
  }

  /** Replaces the top signs by their mother. The first daughter is on top. */
  void apply(Recipe recipe, int base) {
    int own = recipe.own.values().length;
    ports = 2 * slots + own > ports.length ? Arrays.copyOf(ports, 2 * slots + own) : ports;
    for (int i = 0; i < own; i++) {
      ports[2 * slots + i] = base + i;
    }
    setPorts(recipe.arity, true);
    for (int daughter = 0; daughter < recipe.arity; daughter++) {
      for (int i = starts[depth - daughter - 1]; i < starts[depth - daughter]; i += 2) {
        takeSteps(recipe, daughter * slots + pairs[i], pairs[i + 1]);
      }
    }
    for (int i = 0; i < own; i++) {
      takeSteps(recipe, 2 * slots + i, base + i);
    }
    setPorts(recipe.arity, false);
    depth -= recipe.arity;
    int at = open(2 * filledCount);
    for (int i = 0; i < filledCount; i++) {
      pairs[at++] = filled[i];
      pairs[at++] = offers[filled[i]];
      ranks[filled[i]] = Integer.MAX_VALUE;
    }
    filledCount = 0;
  }

  private void setPorts(int daughters, boolean present) {
    for (int daughter = 0; daughter < daughters; daughter++) {
      for (int i = starts[depth - daughter - 1]; i < starts[depth - daughter]; i += 2) {
        ports[daughter * slots + pairs[i]] = present ? pairs[i + 1] : Cells.NONE;
      }
    }
  }

  private void takeSteps(Recipe recipe, int port, int cell) {
    for (int i = recipe.starts[port]; i < recipe.starts[port + 1]; i++) {
      int step = recipe.steps[i];
      int target = Recipe.target(step);
      int detail = Recipe.detail(step);
      switch (Recipe.kind(step)) {
        case Recipe.MOVE -> offer(target, cell, detail);
        case Recipe.RESTRICT -> cells.restrict(cell, Values.pack(target, detail));
        case Recipe.EQUATE -> {
          if (ports[target] != Cells.NONE) {
            cells.equate(cell, ports[target]);
          }
        }
        default -> {
          if (ports[target] != Cells.NONE) {
            cells.share(cell, ports[target], detail);
          }
        }
      }
    }
  }

  private void offer(int slot, int cell, int rank) {
    if (ranks[slot] == Integer.MAX_VALUE) {
      filled[filledCount++] = slot;
    }
    if (rank < ranks[slot]) {
      ranks[slot] = rank;
      offers[slot] = cell;
    }
  }
}
