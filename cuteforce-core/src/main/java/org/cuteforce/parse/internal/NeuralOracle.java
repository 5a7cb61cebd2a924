package org.cuteforce.parse.internal;

import java.util.Arrays;
import java.util.List;
import org.cuteforce.model.internal.Index;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Rows;
import org.cuteforce.tag.internal.EncoderModel;
import org.cuteforce.tag.internal.NeuralTagRanker;
import org.cuteforce.tag.internal.Reading;
import org.cuteforce.tag.internal.SentenceVectors;
import org.cuteforce.tag.internal.Supertags;

/**
 * Scores a transition as the logarithm of its probability, given the encoded sentence and the
 * stack. That of ACTIVE is shared among the readings, by the supertagger's penalties and by what
 * the stack calls for.
 *
 * <p>The hidden layer is a sum of rows, one for each feature and each of the {@link Slots}. The
 * rows for the slots are computed once for a sentence, so a state costs no product with the
 * encoder's vectors. Only the open transitions are scored, since the network has learned to give
 * scores whose probabilities add up to about one.
 */
public final class NeuralOracle implements Oracle {
  /** The points of score that make a nat. */
  public static final float POINTS = LogSum.POINTS;

  private final NeuralOracleModel model;
  private final SentenceVectors sentence;
  private final boolean normalizes;
  private final StateFeatures features;
  private final Rows gaps;
  private final Rows[] slots = new Rows[Slots.COUNT];
  private final float[][] terms;
  private final float[] zeros;
  private final float[] hidden;
  private final float[] logits;
  private final float[] strands = new float[Kernels.STRANDS];
  private final float[] readings = new float[Reading.MAX_RETRY_COUNT];

  /**
   * Creates the scratch memory for a model.
   *
   * @param normalizes whether to score every transition, as a network of format 1 needs
   */
  public NeuralOracle(
      NeuralOracleModel model, EncoderModel encoder, Supertags supertags, boolean normalizes) {
    this.model = model;
    this.normalizes = normalizes;
    sentence = new SentenceVectors(encoder);
    features = new StateFeatures(model.templates, supertags);
    gaps = new Rows(model.vectorWidth);
    Arrays.setAll(slots, slot -> new Rows(model.width));
    terms = new float[Slots.COUNT + model.templates.size()][];
    zeros = new float[model.width];
    hidden = new float[model.width];
    logits = new float[model.transitions.length + Reading.MAX_RETRY_COUNT];
  }

  @Override
  public void score(Configuration state, Candidates candidates) {
    if (sentence.moveTo(state.buffer(), 0)) {
      read(sentence.vectors());
    }
    activate(state);
    float total = normalizes ? totalOfAll() : 0;
    float shift = Float.NaN;
    for (int i = 0; i < candidates.size(); i++) {
      int transition = candidates.transition(i);
      if (Transition.kind(transition) != Transition.ACTIVE) {
        logits[i] = logit(LinearOracle.column(transition));
        continue;
      } else if (Float.isNaN(shift)) {
        shift = logit(LinearOracle.column(transition));
        rankReadings(state.nextWord().readings);
      }
      logits[i] = shift + readings[Transition.argument(transition)];
    }
    // Less than one is left as it is: the network wants something else, or is lost.
    total = normalizes ? total : Math.max(0, LogSum.of(logits, candidates.size()));
    for (int i = 0; i < candidates.size(); i++) {
      candidates.setScore(i, Math.round((logits[i] - total) * LogSum.POINTS));
    }
  }

  @Override
  public boolean isLocal() {
    return true;
  }

  private float totalOfAll() {
    for (int column = 0; column < model.transitions.length; column++) {
      logits[column] = logit(column);
    }
    return LogSum.of(logits, model.transitions.length);
  }

  private float logit(int column) {
    return model.kernels.dot(hidden, model.transitions[column], strands)
        + model.transitionBias[column];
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
        terms[count++] = model.states.get(row);
      }
    }
    model.kernels.sum(terms, count, 0, hidden);
  }

  private void rankReadings(List<Reading> list) {
    readings[0] = 0;
    if (list.size() > 1) {
      for (int rank = 0; rank < list.size(); rank++) {
        Reading reading = list.get(rank);
        // Penalties are rounded down, so one stands for the middle of its step.
        float behind =
            rank == 0 ? 0 : (reading.penalty() + 0.5f) * NeuralTagRanker.NATS_PER_PENALTY;
        readings[rank] =
            model.kernels.dot(hidden, model.readings.get(reading.tag()), strands) - behind;
      }
      float total = LogSum.of(readings, list.size());
      for (int rank = 0; rank < list.size(); rank++) {
        readings[rank] -= total;
      }
    }
  }

  /** Computes the rows of the slots. */
  private void read(float[][] vectors) {
    int count = vectors.length;
    float[][] between = between(vectors, count);
    for (int slot = 0; slot < Slots.COUNT; slot++) {
      int places = slot < Slots.GAPS ? count + 1 : count;
      model.slots[slot].addProducts(
          slot < Slots.GAPS ? between : vectors, slots[slot].fill(places, zeros), places);
    }
  }

  /**
   * Returns a vector for each gap: the first half of the word before, and the second of the next.
   */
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
