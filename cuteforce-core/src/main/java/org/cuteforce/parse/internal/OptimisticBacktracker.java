package org.cuteforce.parse.internal;

import java.util.List;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.Scorer;

/**
 * The paper's ranker: a linear model picks the transition most likely to be the first wrong one.
 * The choice of a supertag is a transition here, so it can be revised too.
 */
public final class OptimisticBacktracker implements Backtracker {
  private static final int[] ONLY_CLASS = {0};

  private final RevisionReader reader;
  private final Scorer scorer;

  /** Creates the scratch memory for a model over {@link RevisionAtom}s, and an oracle's scores. */
  public OptimisticBacktracker(LinearModel model, Supertags supertags, float oracleUnit) {
    reader = new RevisionReader(supertags, oracleUnit);
    scorer = new Scorer(model);
  }

  @Override
  public int choose(List<Decision> decisions, Configuration failure) {
    reader.readFailure(decisions, failure);
    int best = -1;
    int bestScore = Integer.MIN_VALUE;
    for (int i = 0; i < decisions.size(); i++) {
      if (decisions.get(i).isRevisable()) {
        int score = scorer.score(reader.read(i), ONLY_CLASS, 1)[0];
        if (score > bestScore) {
          best = i;
          bestScore = score;
        }
      }
    }
    return best;
  }

  /** Returns the features of a candidate at the last failure, for a learner. */
  public long[] features(int decision) {
    scorer.extract(reader.read(decision));
    return scorer.keys.clone();
  }
}
