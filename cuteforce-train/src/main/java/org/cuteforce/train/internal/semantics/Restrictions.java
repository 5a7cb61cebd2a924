package org.cuteforce.train.internal.semantics;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cuteforce.mrs.internal.compose.Recipe;
import org.cuteforce.mrs.internal.compose.Values;

/** Finds what a rule itself says of one field, beyond what its daughters bring together. */
final class Restrictions {
  /** How often a value must hold, of the times that its port is there. */
  private static final double PURITY = 0.9;

  private final Evidence evidence;
  private final Values lattice;
  private final int field;

  /** For each sample and class, the value that is explained so far. */
  private final int[][] explained;

  private final List<Step> found = new ArrayList<>();

  private Restrictions(Evidence evidence, Values lattice, int field) {
    this.evidence = evidence;
    this.lattice = lattice;
    this.field = field;
    explained = new int[evidence.size()][];
    for (int s = 0; s < explained.length; s++) {
      Sample sample = evidence.samples.get(s);
      explained[s] = new int[sample.ports().length];
      for (int i = 0; i < sample.before().values().length; i++) {
        int group = sample.after().classes()[field][i];
        if (group >= 0) {
          explained[s][group] =
              with(explained[s][group], Values.get(sample.before().values()[i], field));
        }
      }
    }
  }

  static List<Step> learn(Evidence evidence, Values lattice, int field) {
    Restrictions restrictions = new Restrictions(evidence, lattice, field);
    Greedy.cover(restrictions.candidates());
    return restrictions.found;
  }

  private int with(int value, int more) {
    int both = lattice.meet(field, value, more);
    return both == Values.CLASH ? value : both;
  }

  private int actual(int port, int sample) {
    return Values.get(
        evidence.samples.get(sample).after().values()[evidence.place(port, sample)], field);
  }

  private List<Claim> candidates() {
    IntSet claims = new IntOpenHashSet();
    for (int s = 0; s < explained.length; s++) {
      for (int port : evidence.sources[s]) {
        int group = evidence.after(field, port, s);
        if (group >= 0 && explained[s][group] != actual(port, s)) {
          claims.add(port << Values.BITS | actual(port, s));
        }
      }
    }
    return claims
        .intStream()
        .sorted()
        .mapToObj(claim -> new Claim(claim >> Values.BITS, claim % (1 << Values.BITS)))
        .filter(Claim::isPure)
        .toList();
  }

  private final class Claim implements Greedy.Candidate {
    private final int port;
    private final int value;
    private final BitSet holds;
    private final int wrong;

    Claim(int port, int value) {
      this.port = port;
      this.value = value;
      holds = evidence.with(port);
      int all = holds.cardinality();
      for (int s = holds.nextSetBit(0); s >= 0; s = holds.nextSetBit(s + 1)) {
        holds.set(
            s,
            evidence.after(field, port, s) >= 0
                && lattice.meet(field, actual(port, s), value) == actual(port, s));
      }
      wrong = all - holds.cardinality();
    }

    boolean isPure() {
      return holds.cardinality() >= PURITY * (holds.cardinality() + wrong);
    }

    @Override
    public int gain() {
      int gain = -2 * wrong;
      for (int s = holds.nextSetBit(0); s >= 0; s = holds.nextSetBit(s + 1)) {
        int known = explained[s][evidence.after(field, port, s)];
        gain += with(known, value) == known ? 0 : 1;
      }
      return gain;
    }

    @Override
    public void take() {
      holds.stream()
          .forEach(
              s -> {
                int group = evidence.after(field, port, s);
                explained[s][group] = with(explained[s][group], value);
              });
      found.add(new Step(port, Recipe.RESTRICT, field, value));
    }
  }
}
