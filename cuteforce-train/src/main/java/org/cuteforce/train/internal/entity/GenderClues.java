package org.cuteforce.train.internal.entity;

import java.util.Arrays;
import org.cuteforce.entity.internal.Gender;

/** What prose has shown of the gender of those who bear one name. Not thread-safe. */
final class GenderClues {
  /**
   * The sorts of clue. Even after a woman's name, the next pronoun is often a man's, so each has
   * its own chance of being feminine for a man and for a woman.
   */
  enum Sort {
    /** A word such as <i>Mrs</i> or <i>daughter</i> just before the name. */
    TITLE(0.02, 0.97, 4),
    /** The first pronoun of a paragraph that opens with the name. */
    TOPIC(0.03, 0.9, 4),
    /** The next pronoun, with no other name between. */
    NEAR(0.17, 0.6, 4),
    /** The next pronoun, after other names. */
    FAR(0.2, 0.5, 1);

    private final double ofMan;
    private final double ofWoman;
    private final int weight;

    Sort(double ofMan, double ofWoman, int weight) {
      this.ofMan = ofMan;
      this.ofWoman = ofWoman;
      this.weight = weight;
    }
  }

  /** The shares of women among a name's bearers that are weighed, and how common each is. */
  private static final double[] SHARES = {0, 0.2, 0.5, 0.8, 1};

  private static final double[] PRIORS = {0.5, 0.1, 0.08, 0.07, 0.25};

  /** The clues of one article are about one person, so each counts for only this much. */
  private static final double INDEPENDENCE = 0.6;

  /** A name needs clues of more weight than this to have a gender. */
  private static final int LEAST_WEIGHT = 4;

  /** For each share, the logarithm of the chance of the clues so far. */
  private final double[] fits = new double[SHARES.length];

  private int weight;

  void add(Sort sort, boolean feminine) {
    weight += sort.weight;
    for (int i = 0; i < fits.length; i++) {
      double chance = sort.ofMan + SHARES[i] * (sort.ofWoman - sort.ofMan);
      fits[i] += INDEPENDENCE * StrictMath.log(feminine ? chance : 1 - chance);
    }
  }

  /** Returns the class of the share of women that is to be expected. */
  Gender gender() {
    if (weight <= LEAST_WEIGHT) {
      return Gender.UNKNOWN;
    }
    double best = Arrays.stream(fits).max().orElseThrow();
    double women = 0;
    double all = 0;
    for (int i = 0; i < fits.length; i++) {
      double belief = PRIORS[i] * StrictMath.exp(fits[i] - best);
      women += belief * SHARES[i];
      all += belief;
    }
    double share = women / all;
    if (share < 0.3) {
      return share < 0.08 ? Gender.MOSTLY_MALE : Gender.RATHER_MALE;
    }
    return share < 0.6 ? Gender.EITHER : share < 0.85 ? Gender.RATHER_FEMALE : Gender.MOSTLY_FEMALE;
  }
}
