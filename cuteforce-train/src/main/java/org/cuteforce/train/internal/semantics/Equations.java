package org.cuteforce.train.internal.semantics;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.cuteforce.mrs.internal.Partition;
import org.cuteforce.mrs.internal.compose.Recipe;
import org.cuteforce.mrs.internal.compose.Values;

/** Finds few pairs of ports that explain which variables, or which of their fields, become one. */
final class Equations {
  /** How often a pair must be one, of the times that both ports are there. */
  private static final double PURITY = 0.95;

  private final Evidence evidence;
  private final int field;

  /** For each sample, the places that are known to be one. */
  private final Partition[] known;

  private final List<Step> found = new ArrayList<>();

  private Equations(Evidence evidence, int field) {
    this.evidence = evidence;
    this.field = field;
    known = new Partition[evidence.size()];
    for (int s = 0; s < known.length; s++) {
      Sample sample = evidence.samples.get(s);
      known[s] = new Partition(sample.ports().length);
      join(sample.before().classes()[field], known[s]);
      if (field != Values.SORT) {
        join(sample.after().classes()[Values.SORT], known[s]);
      }
    }
  }

  private static void join(short[] classes, Partition known) {
    for (int i = 0; i < classes.length; i++) {
      if (classes[i] >= 0) {
        known.join(i, classes[i]);
      }
    }
  }

  static List<Step> learn(Evidence evidence, int field) {
    Equations equations = new Equations(evidence, field);
    Greedy.cover(equations.candidates());
    return equations.found;
  }

  private List<Pair> candidates() {
    IntSet pairs = new IntOpenHashSet();
    for (int s = 0; s < known.length; s++) {
      int[] ports = evidence.sources[s];
      int[] classes = new int[ports.length];
      int[] sets = new int[ports.length];
      for (int i = 0; i < ports.length; i++) {
        classes[i] = evidence.after(field, ports[i], s);
        sets[i] = known[s].of(evidence.place(ports[i], s));
        for (int j = 0; classes[i] >= 0 && j < i; j++) {
          if (classes[i] == classes[j] && sets[i] != sets[j]) {
            pairs.add(Math.min(ports[i], ports[j]) * Evidence.PORTS + Math.max(ports[i], ports[j]));
          }
        }
      }
    }
    return pairs
        .intStream()
        .sorted()
        .mapToObj(pair -> new Pair(pair / Evidence.PORTS, pair % Evidence.PORTS))
        .filter(Pair::isPure)
        .sorted(Comparator.comparingInt(Pair::depth))
        .toList();
  }

  private final class Pair implements Greedy.Candidate {
    private final int one;
    private final int other;
    private final BitSet same;
    private int wrong;

    Pair(int one, int other) {
      this.one = one;
      this.other = other;
      same = evidence.with(one, other);
      for (int s = same.nextSetBit(0); s >= 0; s = same.nextSetBit(s + 1)) {
        int a = evidence.after(field, one, s);
        int b = evidence.after(field, other, s);
        wrong += a != b && a >= 0 && b >= 0 ? 1 : 0;
        same.set(s, a == b && a >= 0);
      }
    }

    boolean isPure() {
      return same.cardinality() >= PURITY * (same.cardinality() + wrong);
    }

    int depth() {
      return one % Slots.COUNT + other % Slots.COUNT;
    }

    @Override
    public int gain() {
      int gain = -2 * wrong;
      for (int s = same.nextSetBit(0); s >= 0; s = same.nextSetBit(s + 1)) {
        gain +=
            known[s].of(evidence.place(one, s)) == known[s].of(evidence.place(other, s)) ? 0 : 1;
      }
      return gain;
    }

    @Override
    public void take() {
      same.stream().forEach(s -> known[s].join(evidence.place(one, s), evidence.place(other, s)));
      found.add(
          field == Values.SORT
              ? new Step(one, Recipe.EQUATE, other, 0)
              : new Step(one, Recipe.SHARE, other, 1 << field));
    }
  }
}
