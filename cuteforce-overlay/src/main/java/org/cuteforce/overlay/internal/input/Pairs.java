package org.cuteforce.overlay.internal.input;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** The matched brackets or quotes of a sentence, which tell in constant time what crosses them. */
public final class Pairs {
  private final Deque<Integer> open = new ArrayDeque<>();

  /** For each position, the widest pair that ends there starts here. */
  private final int[] starts;

  private final int[] lowest;
  private final int[] highest;

  Pairs(int positions) {
    starts = new int[positions];
    lowest = new int[positions];
    highest = new int[positions];
    Arrays.fill(starts, -1);
    Arrays.fill(highest, Integer.MAX_VALUE);
  }

  boolean isOpen() {
    return !open.isEmpty();
  }

  void open(int position) {
    open.push(position);
  }

  /** Closes the innermost pair. A mark without a partner counts for nothing. */
  void close(int position) {
    if (open.isEmpty()) {
      return;
    }
    int start = open.pop();
    int inner = position - 1;
    while (inner > start) {
      if (highest[inner] == Integer.MAX_VALUE) {
        lowest[inner] = start;
        highest[inner] = position;
      }
      // What an inner pair holds is settled.
      inner = starts[inner] >= 0 ? starts[inner] : inner - 1;
    }
    if (start < position) {
      starts[position] = start;
    }
  }

  /** Returns whether a span holds a part of a pair's content and something outside it. */
  public boolean crosses(int from, int to) {
    return to > highest[from] || from < lowest[to];
  }
}
