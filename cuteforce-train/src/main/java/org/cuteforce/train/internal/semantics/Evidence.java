package org.cuteforce.train.internal.semantics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cuteforce.mrs.internal.compose.Values;

/** The samples of one rule, by port. Immutable. */
final class Evidence {
  /** The first of the ports for what is new in the mother: one for the first slot that holds it. */
  static final int FRESH = 4 * Slots.COUNT;

  static final int PORTS = 5 * Slots.COUNT;

  final List<Sample> samples;

  /** For each sample, its ports but the mother's slots. */
  final int[][] sources;

  private final short[][] places = new short[PORTS][];
  private final BitSet[] present = new BitSet[PORTS];

  Evidence(List<Sample> samples) {
    this.samples = samples;
    sources = new int[samples.size()][];
    Arrays.setAll(present, port -> new BitSet());
    Arrays.fill(places, new short[0]);
    for (int s = 0; s < samples.size(); s++) {
      short[] ports = samples.get(s).ports();
      short[] same = samples.get(s).after().classes()[Values.SORT];
      int[] firstSlot = new int[ports.length];
      Arrays.fill(firstSlot, Integer.MAX_VALUE);
      IntStream.Builder own = IntStream.builder();
      for (int i = 0; i < ports.length; i++) {
        note(ports[i], s, i);
        firstSlot[same[i]] = Math.min(firstSlot[same[i]], ports[i]);
      }
      for (int i = 0; i < ports.length; i++) {
        if (ports[i] < Sample.MOTHER) {
          own.add(ports[i]);
        } else if (firstSlot[same[i]] == ports[i]) {
          note(ports[i] - Sample.MOTHER + FRESH, s, i);
          own.add(ports[i] - Sample.MOTHER + FRESH);
        }
      }
      sources[s] = own.build().toArray();
    }
  }

  private void note(int port, int sample, int place) {
    places[port] = places[port].length == 0 ? new short[samples.size()] : places[port];
    places[port][sample] = (short) place;
    present[port].set(sample);
  }

  int size() {
    return samples.size();
  }

  /** Returns a new set of the samples that have a port. */
  BitSet with(int port) {
    return (BitSet) present[port].clone();
  }

  BitSet with(int port, int other) {
    BitSet both = with(port);
    both.and(present[other]);
    return both;
  }

  /** Returns a port's place in a sample that has it. */
  int place(int port, int sample) {
    return places[port][sample];
  }

  /** Returns the class of a port's field once the rule has applied. */
  int after(int field, int port, int sample) {
    return samples.get(sample).after().classes()[field][places[port][sample]];
  }
}
