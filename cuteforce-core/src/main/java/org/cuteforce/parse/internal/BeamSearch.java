package org.cuteforce.parse.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cuteforce.layer.Cancellation;
import org.cuteforce.lexicon.internal.Word;

/**
 * Follows the best few states side by side, until all are accepted. With a local oracle, a sentence
 * that leads into a dead end is searched once more, with a wider beam.
 */
public final class BeamSearch implements Search {
  /** A beam of more states over more words would seldom find more, and need much memory. */
  private static final int MAX_RETRY_CELLS = 3200;

  private final TransitionSystem system;
  private final Frontier narrow;
  private final Frontier wide;

  /** The most words of a sentence that is searched again. */
  private final int retried;

  private Frontier beam;
  private boolean stuck;

  /** Whether the beam is stuck with no word left to take. */
  private boolean failed;

  /**
   * Creates the search; {@link WordBeam} and {@link Beam} explain the width and the reach.
   *
   * @param widening how many times wider the second beam is. It reaches twice as far
   */
  public BeamSearch(TransitionSystem system, int width, long reach, int widening) {
    this.system = system;
    // Under unification, the caller has attempts of its own.
    retried =
        system.oracle().isLocal() && !system.constraint().isLazy()
            ? MAX_RETRY_CELLS / (widening * width)
            : 0;
    narrow = frontier(system, width, reach);
    wide = retried == 0 ? narrow : frontier(system, widening * width, 2 * reach);
    beam = narrow;
  }

  private static Frontier frontier(TransitionSystem system, int width, long reach) {
    return system.oracle().isLocal()
        ? new WordBeam(system, width, Math.toIntExact(reach))
        : new Beam(system, width, reach);
  }

  @Override
  public void start(List<Word> buffer) {
    stuck = false;
    failed = false;
    beam = narrow;
    beam.reset(Configuration.initial(buffer));
  }

  @Override
  public void advance(int horizon) {
    List<Word> buffer = best().buffer();
    boolean mayRetry =
        horizon == COMPLETE && beam.equals(narrow) && !buffer.isEmpty() && buffer.size() <= retried;
    follow(horizon, mayRetry);
    if (mayRetry && stuck) {
      failed = false;
      beam = wide;
      beam.reset(Configuration.initial(buffer));
      follow(horizon, false);
    }
  }

  private void follow(int horizon, boolean untilStuck) {
    while (!failed && !beam.isFinished() && beam.furthest() <= horizon && !(untilStuck && stuck)) {
      Cancellation.check();
      if (!beam.step()) {
        stuck = true;
        Configuration deadEnd = best();
        failed = !deadEnd.allows(Transition.ACTIVE);
        if (!failed) {
          beam.reset(system.readOn(deadEnd));
        }
      }
    }
  }

  @Override
  public Configuration best() {
    return beam.best();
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
      Cancellation.check();
      beam.states().stream().filter(Configuration::isAccepted).forEach(accepted::add);
      beam.states().removeIf(Configuration::isAccepted);
    }
    accepted.sort(Comparator.comparingLong(Configuration::score).reversed());
    return accepted;
  }
}
