package org.cuteforce.parse.internal;

/**
 * The sum of a network's scores and a linear oracle's. The network judges each transition alone,
 * and the linear oracle has learned from whole derivations which paths lead nowhere. One worker's:
 * not thread-safe.
 */
public final class MixedOracle implements Oracle {
  /**
   * The learner's weight that one point of score stands for. Five make one of the network's nats.
   */
  public static final float UNIT = 5 / NeuralOracle.POINTS;

  private static final float LINEAR_SHARE = 0.2f;

  private final NeuralOracle neural;
  private final LinearOracle linear;
  private final float factor;
  private int[] scores = new int[0];

  /** Creates the scratch memory. */
  public MixedOracle(NeuralOracle neural, OracleModel linear, Grammar grammar) {
    this.neural = neural;
    this.linear = new LinearOracle(linear, grammar);
    factor = LINEAR_SHARE * linear.unit() / UNIT;
  }

  @Override
  public void score(Configuration state, Candidates candidates) {
    if (scores.length < candidates.size()) {
      scores = new int[2 * candidates.size()];
    }
    linear.score(state, candidates);
    for (int i = 0; i < candidates.size(); i++) {
      scores[i] = candidates.score(i);
    }
    neural.score(state, candidates);
    for (int i = 0; i < candidates.size(); i++) {
      candidates.setScore(i, candidates.score(i) + Math.round(factor * scores[i]));
    }
  }
}
