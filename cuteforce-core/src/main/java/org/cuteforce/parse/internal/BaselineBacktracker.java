package org.cuteforce.parse.internal;

import java.util.List;

/**
 * The paper's baseline: the decision where P2 / (P + P2) is highest. With P as the exponential of a
 * score, that is where the two best scores are closest.
 */
public final class BaselineBacktracker implements Backtracker {
  @Override
  public int choose(List<Decision> decisions, Configuration failure) {
    int closest = 0;
    for (int i = 1; i < decisions.size(); i++) {
      closest = decisions.get(i).gap() < decisions.get(closest).gap() ? i : closest;
    }
    return closest;
  }
}
