package org.cuteforce.tag.internal;

import java.util.List;
import org.cuteforce.encoder.internal.EncoderModel;
import org.cuteforce.encoder.internal.SentenceVectors;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Scores supertags by the encoder's view of a word in its context. One worker's: not thread-safe.
 */
public final class NeuralTagRanker implements TagRanker {
  /** The logarithm of the odds that one point of {@code Reading.penalty} stands for. */
  public static final float NATS_PER_PENALTY = 0.5f;

  /** Beside another ranker: what a point of that one's penalty counts for, and a nat of its own. */
  private static final float OTHER_SHARE = 0.15f;

  private static final float OWN_SHARE = 0.75f;
  private static final int POINTS_PER_NAT = 1024;

  private final NeuralTagModel model;
  private final SentenceVectors sentence;
  private final @Nullable TagRanker other;
  private final Rows queries;
  private final float[][] unrectified = new float[1][];
  private final float[] query;
  private final float[] strands = Kernels.newStrands();
  private float[][] answers = {};
  private float[] products = {};

  /**
   * Creates the scratch memory.
   *
   * @param other one whose scores are mixed in: the linear one of a model of format 1, or a second
   *     network
   */
  public NeuralTagRanker(NeuralTagModel model, EncoderModel encoder, @Nullable TagRanker other) {
    this.model = model;
    sentence = new SentenceVectors(encoder);
    this.other = other;
    query = new float[model.queryBias.length];
    queries = new Rows(model.queryBias.length);
  }

  @Override
  public void score(List<Word> items, int index, TagCandidates candidates) {
    int start = index - index % Words.STRETCH;
    if (sentence.moveTo(items, start)) {
      float[][] vectors = sentence.vectors();
      model.query.addProducts(
          vectors, queries.fill(vectors.length, model.queryBias), vectors.length);
    }
    if (other != null) {
      other.score(items, index, candidates);
    }
    unrectified[0] = queries.get(index - start);
    model.kernels.sum(unrectified, 1, 0, query);
    int count = candidates.count();
    if (answers.length < count) {
      answers = new float[2 * count][];
      products = new float[2 * count];
    }
    for (int i = 0; i < count; i++) {
      answers[i] = model.tags.get(candidates.tag(i));
    }
    model.kernels.dots(query, answers, count, strands, products);
    float prior = 0;
    for (int i = 0; i < count; i++) {
      if (i == 0 || candidates.prior(i) != candidates.prior(i - 1)) {
        prior = model.kernels.dot(query, model.priors[candidates.prior(i)], strands);
      }
      float nats = products[i] + prior;
      if (other != null) {
        nats = OWN_SHARE * nats + OTHER_SHARE * other.penaltyPerPoint() * candidates.score(i);
      }
      candidates.setScore(i, Math.round(nats * POINTS_PER_NAT));
    }
  }

  @Override
  public float penaltyPerPoint() {
    return 1 / (NATS_PER_PENALTY * POINTS_PER_NAT);
  }
}
