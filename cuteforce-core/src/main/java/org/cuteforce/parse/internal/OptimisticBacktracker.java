package org.cuteforce.parse.internal;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.Scorer;
import org.cuteforce.tag.internal.Supertags;

/**
 * The paper's ranker: a linear model picks the transition most likely to be the first wrong one.
 * Unlike the paper's, it may also replace a supertag, and take the third-best transition.
 */
public final class OptimisticBacktracker implements Backtracker {
  /** A third-best transition is a candidate only up to these log-odds against it. */
  private static final float MAX_THIRD_ODDS = Integer.getInteger("third", 4);

  private static final int[] ONLY_CLASS = {0};

  private final RevisionReader reader;
  private final Scorer scorer;

  /** Creates the scratch memory for a model over {@link RevisionAtom}s, and an oracle's scores. */
  public OptimisticBacktracker(LinearModel model, Supertags supertags, float oracleUnit) {
    reader = new RevisionReader(supertags, oracleUnit);
    scorer = new Scorer(model);
  }

  @Override
  public Revision choose(List<Decision> decisions, Configuration failure) {
    List<Revision> candidates = candidates(decisions, failure);
    Revision best = candidates.get(0);
    int bestScore = Integer.MIN_VALUE;
    for (Revision candidate : candidates) {
      int score =
          scorer.score(reader.read(candidate.decision(), candidate.rank()), ONLY_CLASS, 1)[0];
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return best;
  }

  /** Lists the ways to revise a failed parse. */
  public List<Revision> candidates(List<Decision> decisions, Configuration failure) {
    reader.readFailure(decisions, failure);
    List<Revision> candidates = new ArrayList<>();
    for (int i = 0; i < decisions.size(); i++) {
      Decision decision = decisions.get(i);
      if (Boolean.getBoolean("notags")
          && Transition.kind(decision.taken()) == Transition.ACTIVE
          && Transition.kind(decision.second()) == Transition.ACTIVE
          && decision.second() != Decision.NONE
          && !candidates.isEmpty()) {
        continue;
      }
      if (decision.second() != Decision.NONE) {
        candidates.add(new Revision(i, 0));
      }
      if (decision.third() != Decision.NONE && reader.odds(decision, 1) < MAX_THIRD_ODDS) {
        candidates.add(new Revision(i, 1));
      }
    }
    return candidates;
  }

  /** Returns the features of one of the {@link #candidates} last listed, for a learner. */
  public long[] features(Revision candidate) {
    scorer.extract(reader.read(candidate.decision(), candidate.rank()));
    return scorer.keys.clone();
  }
}
