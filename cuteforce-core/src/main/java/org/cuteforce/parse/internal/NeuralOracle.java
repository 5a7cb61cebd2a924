package org.cuteforce.parse.internal;

import java.util.Arrays;
import java.util.List;
import org.cuteforce.encoder.internal.EncoderModel;
import org.cuteforce.encoder.internal.SentenceVectors;
import org.cuteforce.lexicon.internal.Reading;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.LogSum;
import org.cuteforce.network.internal.Rows;
import org.cuteforce.tag.internal.NeuralTagRanker;
import org.jspecify.annotations.Nullable;

/**
 * Scores a transition as the logarithm of its probability, given the encoded sentence and the
 * stack. That of ACTIVE is shared among the readings, by the supertagger's penalties and by what
 * the stack calls for.
 *
 * <p>The hidden layer is a sum of rows, one for each feature and each of the {@link Slots}. The
 * rows for the slots are computed once for a sentence, so a state costs no product with the
 * encoder's vectors. Only the open transitions are scored, since the network has learned to give
 * scores whose probabilities add up to about one. Most of them are unary rules, and most states
 * want none. So one more output, the gate, caps their scores, and mostly spares computing them.
 */
public final class NeuralOracle implements Oracle {
  /** The points of score that make a nat. */
  public static final float POINTS = LogSum.POINTS;

  private static final int SHIFT = LinearOracle.column(Transition.ACTIVE.with(0));

  private final NeuralOracleModel model;
  private final SentenceVectors sentence;
  private final boolean normalizes;
  private final StateFeatures features;
  private final Rows gaps;
  private final Rows[] slots = new Rows[Slots.COUNT];
  private final float[][] terms = new float[1 + Slots.COUNT][];
  private final int[] rows;
  private final float[] zeros;
  private final float[] hidden;
  private final int[] columns;
  private final float[][] answers;
  private final float[] products;

  /** By column; only those of the last state's candidates are valid. */
  private final float[] logits;

  private final float[] strands = Kernels.newStrands();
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
    rows = new int[model.templates.size()];
    zeros = new float[model.width];
    hidden = new float[model.width];
    logits = new float[model.transitions.length + Reading.MAX_RETRY_COUNT];
    products = new float[logits.length];
    columns = new int[logits.length];
    answers = new float[logits.length][];
  }

  @Override
  public void score(Configuration state, Candidates candidates) {
    score(state, null, candidates, Float.POSITIVE_INFINITY);
  }

  @Override
  public void rankWithin(
      Configuration state, Constraint constraint, Candidates candidates, int reach) {
    constraint.permitMost(state, candidates);
    score(state, constraint, candidates, (reach + 1) / POINTS);
  }

  /** Takes the constraint that still has the unary rules to add, if there is one. */
  private void score(
      Configuration state, @Nullable Constraint constraint, Candidates candidates, float reach) {
    if (sentence.moveTo(state.buffer(), 0)) {
      read(sentence.vectors());
    }
    activate(state);
    float total = normalizes ? totalOfAll() : 0;
    logits[SHIFT] = Float.NEGATIVE_INFINITY;
    float best = computeLogits(candidates, false);
    boolean shifts = logits[SHIFT] > best - reach;
    if (shifts) {
      best = Math.max(best, logits[SHIFT] + rankReadings(state.nextWord().readings));
    }
    float cap = logits[model.gate];
    boolean unary = cap > best - reach;
    if (unary) {
      if (constraint != null) {
        constraint.addUnary(state, candidates);
      }
      best = Math.max(best, Math.min(cap, computeLogits(candidates, true)));
    }
    // Less than one is left as it is: the network wants something else, or is lost.
    total = normalizes ? total : Math.max(0, best);
    int count = candidates.size();
    candidates.clear();
    for (int i = 0; i < count; i++) {
      int transition = candidates.transition(i);
      Transition kind = Transition.kind(transition);
      if (kind == Transition.UNIT ? unary : shifts || kind != Transition.ACTIVE) {
        float logit = logits[LinearOracle.column(transition)];
        logit += kind == Transition.ACTIVE ? readings[Transition.argument(transition)] : 0;
        logit = kind == Transition.UNIT && logit > cap ? cap : logit;
        if (logit >= best - reach) {
          candidates.add(transition, (int) ((logit - total) * POINTS - 0.5f));
        }
      }
    }
  }

  @Override
  public boolean isLocal() {
    return true;
  }

  /**
   * Computes the logits of the unary rules, or else those of the other candidates and of the gate.
   * Returns the highest of a rule or of ACCEPT.
   */
  private float computeLogits(Candidates candidates, boolean unary) {
    int count = 0;
    columns[0] = -1;
    for (int i = 0; i < candidates.size(); i++) {
      int transition = candidates.transition(i);
      if ((Transition.kind(transition) == Transition.UNIT) == unary) {
        int column = LinearOracle.column(transition);
        if (column != columns[0]) {
          columns[count] = column;
          answers[count++] = model.transitions[column];
        }
      }
    }
    int asked = count;
    if (!unary) {
      columns[asked] = model.gate;
      answers[asked++] = model.transitions[model.gate];
    }
    model.kernels.dots(hidden, answers, asked, strands, products);
    float best = Float.NEGATIVE_INFINITY;
    for (int i = 0; i < asked; i++) {
      float logit = products[i] + model.transitionBias[columns[i]];
      logits[columns[i]] = logit;
      best = logit > best && i < count && columns[i] != SHIFT ? logit : best;
    }
    return best;
  }

  private float totalOfAll() {
    model.kernels.dots(hidden, model.transitions, model.gate, strands, products);
    for (int column = 0; column < model.gate; column++) {
      products[column] += model.transitionBias[column];
    }
    return LogSum.of(products, model.gate);
  }

  private void activate(Configuration state) {
    int known = model.features.getAll(features.of(state), rows);
    model.kernels.sum(model.states, rows, known, hidden);
    int count = 0;
    terms[count++] = hidden;
    for (int slot = 0; slot < Slots.COUNT; slot++) {
      int place = Slots.place(slot, state);
      if (place >= 0) {
        terms[count++] = slots[slot].get(place);
      }
    }
    model.kernels.sum(terms, count, 0, hidden);
  }

  /** Computes the logarithm of each reading's share, and returns the highest. */
  private float rankReadings(List<Reading> list) {
    readings[0] = 0;
    if (list.size() == 1) {
      return 0;
    }
    for (int rank = 0; rank < list.size(); rank++) {
      answers[rank] = model.readings.get(list.get(rank).tag());
    }
    model.kernels.dots(hidden, answers, list.size(), strands, readings);
    for (int rank = 1; rank < list.size(); rank++) {
      // Penalties are rounded down, so one stands for the middle of its step.
      readings[rank] -= (list.get(rank).penalty() + 0.5f) * NeuralTagRanker.NATS_PER_PENALTY;
    }
    float total = LogSum.of(readings, list.size());
    float best = Float.NEGATIVE_INFINITY;
    for (int rank = 0; rank < list.size(); rank++) {
      readings[rank] -= total;
      best = readings[rank] > best ? readings[rank] : best;
    }
    return best;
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
