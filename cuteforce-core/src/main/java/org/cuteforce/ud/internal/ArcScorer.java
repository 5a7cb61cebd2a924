package org.cuteforce.ud.internal;

import org.cuteforce.head.internal.Heads;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Projection;

/** Scores each token near a token as its head. One worker's: not thread-safe. */
public final class ArcScorer {
  /** The number of classes of {@link #distance}. */
  public static final int DISTANCES = 19;

  /** The furthest that an arc is scored, which keeps the time linear. */
  static final int REACH = 100;

  private final Kernels kernels;
  private final Projection seekers;
  private final Projection offers;
  private final Projection distances;
  private final float[] strands = Kernels.newStrands();
  private final float[][] near = new float[2 * REACH + 1][];

  ArcScorer(Heads heads) {
    kernels = heads.encoder().kernels();
    seekers = heads.projection(Heads.SEEKER);
    offers = heads.projection(Heads.OFFER);
    distances = heads.projection(Heads.DISTANCES);
  }

  /** Returns the class of an arc's length and direction. */
  public static int distance(int dependent, int head) {
    int length = Math.abs(head - dependent);
    int steps =
        length < 5 ? length : Math.min(DISTANCES / 2, 34 - Integer.numberOfLeadingZeros(length));
    return DISTANCES / 2 + (head < dependent ? -steps : steps);
  }

  /** Returns the leftmost head that is scored for a token. */
  static int first(int token) {
    return Math.max(0, token - REACH);
  }

  /** Returns for each token the scores of the heads within its reach, from the leftmost on. */
  float[][] score(float[][] vectors) {
    float[][] seeking = seekers.apply(vectors);
    float[][] offered = offers.apply(vectors);
    float[][] byDistance = distances.apply(seeking);
    float[][] scores = new float[vectors.length][];
    for (int token = 0; token < scores.length; token++) {
      int first = first(token);
      float[] own = new float[Math.min(scores.length, token + REACH + 1) - first];
      System.arraycopy(offered, first, near, 0, own.length);
      kernels.dots(seeking[token], near, own.length, strands, own);
      for (int i = 0; i < own.length; i++) {
        own[i] += byDistance[token][distance(token, first + i)];
      }
      scores[token] = own;
    }
    return scores;
  }
}
