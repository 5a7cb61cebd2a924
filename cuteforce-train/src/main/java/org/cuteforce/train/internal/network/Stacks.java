package org.cuteforce.train.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.cuteforce.model.internal.Index;
import org.cuteforce.network.internal.Network;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.NeuralOracle;
import org.cuteforce.parse.internal.Slots;
import org.cuteforce.parse.internal.StateFeatures;

/**
 * The oracle's hidden layer in training, over the states of one batch. See {@link NeuralOracle}.
 */
final class Stacks {
  private final Tape tape;
  private final StateFeatures features;
  private final Index rows;
  private final int[] starts;
  private final Signal[] slots = new Signal[Slots.COUNT];
  private final IntList[] places = new IntList[Slots.COUNT];
  private IntList terms = new IntArrayList();

  /** Computes the rows of the slots from the words' vectors. */
  Stacks(Tape tape, StateFeatures features, Index rows, Signal vectors, int[] starts) {
    this.tape = tape;
    this.features = features;
    this.rows = rows;
    this.starts = starts;
    Signal gaps = gaps(vectors);
    for (int slot = 0; slot < Slots.COUNT; slot++) {
      Signal input = slot < Slots.GAPS ? gaps : vectors;
      slots[slot] = tape.zeros(input.size(), tape.get(Network.STATES).width());
      tape.addProduct(Network.slot(slot), input, slots[slot]);
      places[slot] = new IntArrayList();
    }
  }

  /** Each sentence has one more gap than words. */
  private Signal gaps(Signal vectors) {
    int sentences = starts.length - 1;
    int[] before = new int[vectors.size() + sentences];
    int[] after = new int[before.length];
    for (int sentence = 0; sentence < sentences; sentence++) {
      for (int word = starts[sentence]; word <= starts[sentence + 1]; word++) {
        before[word + sentence] = word == starts[sentence] ? Tape.NONE : word - 1;
        after[word + sentence] = word == starts[sentence + 1] ? Tape.NONE : word;
      }
    }
    Signal gaps = tape.zeros(before.length, vectors.width());
    tape.copyHalves(vectors, 0, before, 0, gaps);
    tape.copyHalves(vectors, vectors.width() / 2, after, 1, gaps);
    return gaps;
  }

  /** Adds a state of one of the batch's sentences. */
  void add(Configuration state, int sentence) {
    for (long key : features.of(state)) {
      terms.add(rows.get(key));
    }
    for (int slot = 0; slot < Slots.COUNT; slot++) {
      int place = Slots.place(slot, state);
      places[slot].add(
          place < 0 ? Tape.NONE : starts[sentence] + place + (slot < Slots.GAPS ? sentence : 0));
    }
  }

  /** Returns the layer before its ReLU, for the states that were added since the last call. */
  Signal takeSums() {
    Signal sums = tape.embed(Network.STATES, terms, terms.size() / places[0].size());
    terms = new IntArrayList();
    for (int slot = 0; slot < Slots.COUNT; slot++) {
      tape.addRows(slots[slot], places[slot], sums);
      places[slot] = new IntArrayList();
    }
    return sums;
  }
}
