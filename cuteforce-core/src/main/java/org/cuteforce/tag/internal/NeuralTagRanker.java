package org.cuteforce.tag.internal;

import java.util.List;
import org.cuteforce.network.internal.Rectified;
import org.cuteforce.network.internal.Rows;

/**
 * Scores supertags by the encoder's view of the whole sentence, with the linear model's opinion
 * beside it. One worker's: not thread-safe.
 */
public final class NeuralTagRanker implements TagRanker {
  /** The logarithm of the odds that one point of {@link Reading#penalty} stands for. */
  public static final float NATS_PER_PENALTY = 0.5f;

  /** What a point of the linear model's penalty counts for, in nats. */
  private static final float LINEAR_SHARE = 0.15f;

  private static final float NEURAL_SHARE = 0.75f;

  private static final int POINTS_PER_NAT = 1024;

  private final EncoderModel model;
  private final Encoder encoder;
  private final TagRanker linear;
  private final Rows queries;
  private final Rectified query;
  private List<Word> sentence = List.of();
  private int stretch;

  /** Creates the scratch memory. */
  public NeuralTagRanker(EncoderModel model, TagRanker linear) {
    this.model = model;
    encoder = new Encoder(model);
    this.linear = linear;
    queries = new Rows(model.queryBias.length);
    query = new Rectified(model.queryBias.length);
  }

  @Override
  public void score(List<Word> items, int index, TagCandidates candidates) {
    int start = index - index % Words.STRETCH;
    read(items, start);
    linear.score(items, index, candidates);
    query.set(queries.get(index - start));
    for (int i = 0; i < candidates.count(); i++) {
      float nats =
          NEURAL_SHARE
                  * (query.dot(model.tags[candidates.tag(i)])
                      + query.dot(model.priors[candidates.prior(i)]))
              + LINEAR_SHARE * linear.penaltyPerPoint() * candidates.score(i);
      candidates.setScore(i, Math.round(nats * POINTS_PER_NAT));
    }
  }

  /** Reads the stretch that the parser will take, unless it is the last one again. */
  @SuppressWarnings("ReferenceEquality") // A sentence's list of items is not changed.
  private void read(List<Word> items, int start) {
    if (items != sentence || start != stretch) {
      sentence = items;
      stretch = start;
      int count = Math.min(items.size() - start, Words.STRETCH);
      float[][] vectors = encoder.vectors(items.subList(start, start + count));
      model.query.addProducts(vectors, queries.fill(count, model.queryBias), count);
    }
  }

  @Override
  public float penaltyPerPoint() {
    return 1 / (NATS_PER_PENALTY * POINTS_PER_NAT);
  }
}
