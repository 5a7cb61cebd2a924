package org.cuteforce.parse.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cuteforce.tag.internal.Word;

/** Follows the best few states side by side, until all are accepted. */
public final class BeamSearch implements Search {
  private final TransitionSystem system;
  private final Beam beam;

  /** Creates the search; {@link Beam} explains the width and the reach. */
  public BeamSearch(TransitionSystem system, int width, long reach) {
    this.system = system;
    beam = new Beam(system, width, reach);
  }

  @Override
  public void start(List<Word> buffer) {
    beam.reset(Configuration.initial(buffer));
  }

  @Override
  public void advance(int horizon) {
    while (!beam.isFinished() && beam.furthest() <= horizon) {
      if (!beam.step()) {
        Configuration deadEnd = beam.states().get(0);
        if (!deadEnd.allows(Transition.ACTIVE)) {
          break;
        }
        beam.reset(system.readOn(deadEnd));
      }
    }
  }

  @Override
  public Configuration best() {
    return beam.states().get(0);
  }

  /**
   * Returns every state that a beam accepts, the best first. Each leaves the beam at once, so that
   * longer paths, which gather more points and may still fail, cannot push it out.
   */
  public static List<Configuration> allAccepted(
      TransitionSystem system, int width, List<Word> buffer) {
    Beam beam = new Beam(system, width, Long.MAX_VALUE);
    beam.reset(Configuration.initial(buffer));
    List<Configuration> accepted = new ArrayList<>();
    while (beam.step()) {
      beam.states().stream().filter(Configuration::isAccepted).forEach(accepted::add);
      beam.states().removeIf(Configuration::isAccepted);
    }
    accepted.sort(Comparator.comparingLong(Configuration::score).reversed());
    return accepted;
  }
}
