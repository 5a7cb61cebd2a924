package org.cuteforce.parse.internal;

/** The weighted sum of a network's scores and another oracle's. One worker's: not thread-safe. */
public final class MixedOracle implements Oracle {
  /**
   * The learner's weight that one point of score stands for. Five make one of the network's nats.
   */
  public static final float UNIT = 5 / NeuralOracle.POINTS;

  private static final float LINEAR_SHARE = 0.2f;
  private static final float SECOND_SHARE = 0.35f;

  private final NeuralOracle neural;
  private final float ownFactor;
  private final Oracle other;
  private final float otherFactor;
  private int[] scores = new int[0];

  private MixedOracle(NeuralOracle neural, float ownFactor, Oracle other, float otherFactor) {
    this.neural = neural;
    this.ownFactor = ownFactor;
    this.other = other;
    this.otherFactor = otherFactor;
  }

  /** Adds a linear oracle, which has learned from whole derivations which paths lead nowhere. */
  public static MixedOracle of(NeuralOracle neural, OracleModel linear, Grammar grammar) {
    return new MixedOracle(
        neural, 1, new LinearOracle(linear, grammar), LINEAR_SHARE * linear.unit() / UNIT);
  }

  /** Adds a weaker network, which makes other mistakes. */
  public static MixedOracle of(NeuralOracle neural, NeuralOracle second) {
    return new MixedOracle(neural, 1 - SECOND_SHARE, second, SECOND_SHARE);
  }

  @Override
  public void score(Configuration state, Candidates candidates) {
    if (scores.length < candidates.size()) {
      scores = new int[2 * candidates.size()];
    }
    other.score(state, candidates);
    for (int i = 0; i < candidates.size(); i++) {
      scores[i] = candidates.score(i);
    }
    neural.score(state, candidates);
    for (int i = 0; i < candidates.size(); i++) {
      candidates.setScore(i, Math.round(ownFactor * candidates.score(i) + otherFactor * scores[i]));
    }
  }

  @Override
  public boolean isLocal() {
    return other.isLocal();
  }
}
