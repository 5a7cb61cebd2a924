package org.cuteforce.parse.internal;

import java.util.List;

/**
 * The paper's baseline: the second-best transition where P2 / (P + P2) is highest. With P as the
 * exponential of a score, that is where the two scores are closest.
 */
public final class BaselineBacktracker implements Backtracker {
  @Override
  public Revision choose(List<Decision> decisions, Configuration failure) {
    int closest = -1;
    for (int i = 0; i < decisions.size(); i++) {
      Decision decision = decisions.get(i);
      if (decision.second() != Decision.NONE
          && (closest < 0 || decision.gap(0) < decisions.get(closest).gap(0))) {
        closest = i;
      }
    }
    return new Revision(closest, 0);
  }
}
