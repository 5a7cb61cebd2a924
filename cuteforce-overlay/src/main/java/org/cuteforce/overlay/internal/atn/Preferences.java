package org.cuteforce.overlay.internal.atn;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tests of all blocks that apply to one arc. A -1 wins, and else the maximum, so with the
 * negative tests in front the first test that holds decides. Immutable.
 */
public final class Preferences {
  private final Preference[] independent;
  private final Preference[] dependent;

  /** Takes the tests in the order in which they were written. */
  public Preferences(List<Preference> tests) {
    independent = select(tests, false);
    dependent = select(tests, true);
  }

  private static Preference[] select(List<Preference> tests, boolean dependsOnLength) {
    return tests.stream()
        .filter(test -> test.block().dependsOnLength() == dependsOnLength)
        .sorted(Comparator.comparingInt(Preference::score))
        .toArray(Preference[]::new);
  }

  /** Runs the length-independent blocks, once for an output network. */
  public @Nullable Preference forAllLengths(Context context) {
    for (Preference test : independent) {
      if (test.condition().holds(context)) {
        return test;
      }
    }
    return null;
  }

  /** Runs the other blocks for one final state, and returns the test that decides its score. */
  public @Nullable Preference forOneLength(Context context, @Nullable Preference forAll) {
    if (Preference.scoreOf(forAll) < 0) {
      return forAll;
    }
    for (Preference test : dependent) {
      if (forAll != null && test.score() > 0) {
        break;
      } else if (test.condition().holds(context)) {
        return test;
      }
    }
    return forAll;
  }
}
