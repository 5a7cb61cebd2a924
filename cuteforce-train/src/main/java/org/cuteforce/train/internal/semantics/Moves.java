package org.cuteforce.train.internal.semantics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cuteforce.mrs.internal.compose.Recipe;
import org.cuteforce.mrs.internal.compose.Values;

/** Finds, for each slot of a rule's mother, the ports that it takes its variable from, in order. */
final class Moves {
  /** A slot that the mother should lack does less harm than one with the wrong variable. */
  private static final double NEEDLESS = 0.5;

  private Moves() {}

  static List<Step> learn(Evidence evidence) {
    List<Step> steps = new ArrayList<>();
    for (int slot = 0; slot < Slots.COUNT; slot++) {
      choose(evidence, slot, sources(evidence, Sample.MOTHER + slot), steps);
    }
    return steps;
  }

  /**
   * Returns the samples in which each port has the variable of a slot. The shallow ports come
   * first.
   */
  private static Map<Integer, BitSet> sources(Evidence evidence, int slot) {
    BitSet[] same = new BitSet[Evidence.PORTS];
    evidence.with(slot).stream()
        .forEach(
            s -> {
              int wanted = evidence.after(Values.SORT, slot, s);
              for (int port : evidence.sources[s]) {
                if (evidence.after(Values.SORT, port, s) == wanted) {
                  same[port] = same[port] == null ? new BitSet() : same[port];
                  same[port].set(s);
                }
              }
            });
    Map<Integer, BitSet> sources = new LinkedHashMap<>();
    IntStream.range(0, same.length)
        .filter(port -> same[port] != null)
        .boxed()
        .sorted(Comparator.comparingInt(port -> port % Slots.COUNT))
        .forEach(port -> sources.put(port, same[port]));
    return sources;
  }

  private static void choose(
      Evidence evidence, int slot, Map<Integer, BitSet> sources, List<Step> steps) {
    BitSet open = new BitSet();
    open.set(0, evidence.size());
    BitSet wanted = evidence.with(Sample.MOTHER + slot);
    for (int rank = 0; !open.isEmpty(); rank++) {
      int best = -1;
      double bestScore = 0;
      for (Map.Entry<Integer, BitSet> source : sources.entrySet()) {
        BitSet reached = reached(evidence, source.getKey(), open);
        int all = reached.cardinality();
        reached.and(wanted);
        double cost = reached.cardinality() + NEEDLESS * (all - reached.cardinality());
        reached.and(source.getValue());
        double score = reached.cardinality() / (cost + 1);
        if (2 * reached.cardinality() > cost && score > bestScore) {
          best = source.getKey();
          bestScore = score;
        }
      }
      if (best < 0) {
        return;
      }
      steps.add(new Step(best, Recipe.MOVE, slot, rank));
      open.andNot(reached(evidence, best, open));
    }
  }

  /** A new variable is always to be had. */
  private static BitSet reached(Evidence evidence, int port, BitSet open) {
    BitSet reached = port >= Evidence.FRESH ? (BitSet) open.clone() : evidence.with(port);
    reached.and(open);
    return reached;
  }
}
