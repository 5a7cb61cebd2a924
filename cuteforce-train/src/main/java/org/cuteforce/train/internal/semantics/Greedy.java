package org.cuteforce.train.internal.semantics;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Picks what explains the most, again and again, until nothing explains anything more. */
final class Greedy {
  /** A step that a recipe could take. Its gain never rises as others are taken. */
  interface Candidate {
    int gain();

    void take();
  }

  private record Ranked(int gain, int order, Candidate candidate) {}

  private Greedy() {}

  /** Among equals, the earlier candidate wins. */
  static void cover(List<? extends Candidate> candidates) {
    PriorityQueue<Ranked> queue =
        new PriorityQueue<>(
            Comparator.comparingInt((Ranked r) -> -r.gain).thenComparingInt(Ranked::order));
    for (Candidate candidate : candidates) {
      queue.add(new Ranked(candidate.gain(), queue.size(), candidate));
    }
    while (!queue.isEmpty()) {
      Ranked best = queue.remove();
      int gain = best.candidate.gain();
      if (gain > 0 && gain == best.gain) {
        best.candidate.take();
      } else if (gain > 0) {
        queue.add(new Ranked(gain, best.order, best.candidate));
      }
    }
  }
}
