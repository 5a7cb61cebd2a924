package org.cuteforce.parse.internal;

import java.util.Arrays;

/** The successors of a beam's states, to be taken out best first. Reused, and not thread-safe. */
final class Offers {
  /** A heap of scores, each above the complement of its index, so the earlier of equals leads. */
  private long[] heap = new long[64];

  private int[] parents = new int[64];
  private int[] transitions = new int[64];
  private int size;
  private int added;
  private int taken;

  void clear() {
    size = 0;
    added = 0;
  }

  /** Adds an offer. */
  void add(int score, int parent, int transition) {
    if (added == heap.length) {
      heap = Arrays.copyOf(heap, 2 * added);
      parents = Arrays.copyOf(parents, 2 * added);
      transitions = Arrays.copyOf(transitions, 2 * added);
    }
    parents[added] = parent;
    transitions[added] = transition;
    long entry = (long) score << Integer.SIZE | Integer.toUnsignedLong(~added++);
    int place = size++;
    for (; place > 0 && heap[(place - 1) / 2] < entry; place = (place - 1) / 2) {
      heap[place] = heap[(place - 1) / 2];
    }
    heap[place] = entry;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Returns the best offer's score. */
  int peek() {
    return (int) (heap[0] >> Integer.SIZE);
  }

  /** Takes the best offer, and returns its score. */
  int take() {
    long best = heap[0];
    long last = heap[--size];
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
      child += child + 1 < size && heap[child + 1] > heap[child] ? 1 : 0;
      if (heap[child] <= last) {
        break;
      }
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = last;
    taken = ~(int) best;
    return (int) (best >> Integer.SIZE);
  }

  int parent() {
    return parents[taken];
  }

  int transition() {
    return transitions[taken];
  }
}
