package org.cuteforce.parse.internal;

import java.util.Arrays;
import java.util.List;
import org.cuteforce.model.internal.Index;
import org.cuteforce.network.internal.Rectified;
import org.cuteforce.network.internal.Rows;
import org.cuteforce.tag.internal.Encoder;
import org.cuteforce.tag.internal.NeuralTagRanker;
import org.cuteforce.tag.internal.Reading;
import org.cuteforce.tag.internal.Supertags;
import org.cuteforce.tag.internal.Word;

/**
 * Scores a transition as the logarithm of its probability, given the encoded sentence and the
 * stack. That of ACTIVE is shared among the readings, by the supertagger's penalties and by what
 * the stack calls for.
 *
 * <p>The hidden layer is a sum of rows, one for each feature and each of the {@link Slots}. The
 * rows for the slots are computed once for a sentence, so a state costs no product with the
 * encoder's vectors.
 */
public final class NeuralOracle implements Oracle {
  /** The points of score that make a nat. */
  public static final float POINTS = LogSum.POINTS;

  private final NeuralOracleModel model;
  private final Encoder encoder;
  private final StateFeatures features;
  private final Rows gaps;
  private final Rows[] slots = new Rows[Slots.COUNT];
  private final float[][] terms;
  private final float[] zeros;
  private final float[] sums;
  private final Rectified hidden;
  private final float[] logits;
  private final float[] readings = new float[Reading.MAX_RETRY_COUNT];
  private List<Word> sentence = List.of();

  /** Creates the scratch memory for a model. */
  public NeuralOracle(NeuralOracleModel model, Encoder encoder, Supertags supertags) {
    this.model = model;
    this.encoder = encoder;
    features = new StateFeatures(model.templates, supertags);
    gaps = new Rows(model.vectorWidth);
    Arrays.setAll(slots, slot -> new Rows(model.width));
    terms = new float[Slots.COUNT + model.templates.size()][];
    zeros = new float[model.width];
    sums = new float[model.width];
    hidden = new Rectified(model.width);
    logits = new float[model.transitionBias.length];
  }

  @Override
  public void score(Configuration state, Candidates candidates) {
    read(state.buffer());
    activate(state);
    System.arraycopy(model.transitionBias, 0, logits, 0, logits.length);
    hidden.addProduct(model.transitions, logits);
    float total = LogSum.of(logits, model.transitionCount);
    rankReadings(state.nextWord().readings);
    for (int i = 0; i < candidates.size(); i++) {
      int transition = candidates.transition(i);
      float nats = logits[LinearOracle.column(transition)] - total;
      if (Transition.kind(transition) == Transition.ACTIVE) {
        nats += readings[Transition.argument(transition)];
      }
      candidates.setScore(i, Math.round(nats * LogSum.POINTS));
    }
  }

  private void activate(Configuration state) {
    int count = 0;
    for (int slot = 0; slot < Slots.COUNT; slot++) {
      int place = Slots.place(slot, state);
      if (place >= 0) {
        terms[count++] = slots[slot].get(place);
      }
    }
    for (long key : features.of(state)) {
      int row = model.features.get(key);
      if (row != Index.ABSENT) {
        terms[count++] = model.states[row];
      }
    }
    model.kernels.sum(terms, count, sums);
    hidden.set(sums);
  }

  private void rankReadings(List<Reading> list) {
    readings[0] = 0;
    if (list.size() > 1) {
      for (int rank = 0; rank < list.size(); rank++) {
        Reading reading = list.get(rank);
        // Penalties are rounded down, so one stands for the middle of its step.
        float behind =
            rank == 0 ? 0 : (reading.penalty() + 0.5f) * NeuralTagRanker.NATS_PER_PENALTY;
        readings[rank] = hidden.dot(model.readings[reading.tag()]) - behind;
      }
      float total = LogSum.of(readings, list.size());
      for (int rank = 0; rank < list.size(); rank++) {
        readings[rank] -= total;
      }
    }
  }

  /** Computes the rows of the slots, unless they are those of this sentence already. */
  @SuppressWarnings("ReferenceEquality") // A sentence's list of items is not changed.
  private void read(List<Word> buffer) {
    if (buffer == sentence) {
      return;
    }
    sentence = buffer;
    float[][] vectors = encoder.vectors(buffer);
    int count = buffer.size();
    float[][] between = between(vectors, count);
    for (int slot = 0; slot < Slots.COUNT; slot++) {
      int places = slot < Slots.GAPS ? count + 1 : count;
      model.slots[slot].addProducts(
          slot < Slots.GAPS ? between : vectors, slots[slot].fill(places, zeros), places);
    }
  }

  /** Returns a vector for each gap: what was read from the left up to it, and from the right. */
  private float[][] between(float[][] vectors, int count) {
    int half = model.vectorWidth / 2;
    float[][] between = gaps.reserve(count + 1);
    Arrays.fill(between[0], 0, half, 0);
    Arrays.fill(between[count], half, 2 * half, 0);
    for (int i = 0; i < count; i++) {
      System.arraycopy(vectors[i], 0, between[i + 1], 0, half);
      System.arraycopy(vectors[i], half, between[i], half, half);
    }
    return between;
  }
}
