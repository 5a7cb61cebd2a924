package org.cuteforce.train.internal.parse;

import java.util.List;
import java.util.SplittableRandom;
import org.cuteforce.parse.internal.Beam;
import org.cuteforce.parse.internal.Candidates;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Constraint;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.LinearOracle;
import org.cuteforce.parse.internal.Transition;
import org.cuteforce.parse.internal.TransitionSystem;
import org.cuteforce.parse.internal.Unrestricted;
import org.cuteforce.train.internal.learn.Dropout;
import org.jspecify.annotations.Nullable;

/** Finds the step at which a beam prefers a wrong state by the most. One thread's. */
final class ViolationFinder {
  private static final int WIDTH = 8;

  /** By how much the gold state must lead at every step. */
  private static final int MARGIN = 100;

  private static final int REACH = 250;
  private static final double DROPOUT = 0.15;

  /** The share of sentences parsed without the CFG, so that the oracle also works without it. */
  private static final double UNRESTRICTED = 0.05;

  /** Two states after the same number of steps, and the seed of the dropout that scored them. */
  record Violation(Configuration gold, Configuration rival, long seed) {}

  private final Grammar grammar;
  private final OracleLearner learner;
  private final Dropout dropout = new Dropout(DROPOUT);
  private final LinearOracle oracle;
  private final Beam filtered;
  private final Beam unrestricted;
  private final Candidates candidates;

  ViolationFinder(Grammar grammar, Constraint cfg, OracleLearner learner) {
    this.grammar = grammar;
    this.learner = learner;
    oracle = learner.oracle(dropout);
    filtered = new Beam(new TransitionSystem(grammar, oracle, cfg), WIDTH, REACH);
    unrestricted =
        new Beam(
            new TransitionSystem(grammar, oracle, new Unrestricted(grammar.rules())), WIDTH, REACH);
    candidates = new Candidates(grammar.rules());
  }

  /** Parses an example, and returns null if the gold states led by the margin all the way. */
  @Nullable Violation find(ParseExample example, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    dropout.draw(random);
    Beam beam = random.nextDouble() < UNRESTRICTED ? unrestricted : filtered;
    Configuration gold = Configuration.initial(example.buffer());
    beam.reset(gold);
    Violation worst = null;
    long worstLead = -MARGIN;
    for (int step = 0; !beam.isFinished() && beam.step(); step++) {
      if (!gold.isAccepted()) {
        gold = follow(gold, example.transitions().getInt(step), beam.states());
      }
      Configuration rival = rival(beam.states(), gold);
      if (rival != null && rival.score() - gold.score() >= worstLead) {
        worstLead = rival.score() - gold.score();
        worst = new Violation(gold, rival, seed);
      }
    }
    return worst;
  }

  /** Returns the next gold state: the beam's own, or else one that is scored here. */
  private Configuration follow(Configuration gold, int transition, List<Configuration> states) {
    for (Configuration state : states) {
      if (state.previous() == gold && state.transition() == transition) {
        return state;
      }
    }
    candidates.clear();
    if (Transition.kind(transition) == Transition.ACTIVE) {
      candidates.addReadings(gold);
    } else {
      candidates.add(transition);
    }
    oracle.score(gold, candidates);
    return gold.apply(transition, candidates.score(candidates.indexOf(transition)), grammar);
  }

  private static @Nullable Configuration rival(List<Configuration> states, Configuration gold) {
    for (Configuration state : states) {
      if (state != gold) {
        return state;
      }
    }
    return null;
  }

  /** Raises the gold transitions and lowers the rival's, back to where the two parted. */
  void update(Violation violation) {
    dropout.draw(new SplittableRandom(violation.seed()));
    Configuration gold = violation.gold();
    Configuration rival = violation.rival();
    while (gold != rival) {
      if (gold.steps() >= rival.steps()) {
        gold = update(gold, 1);
      } else {
        rival = update(rival, -1);
      }
    }
  }

  private Configuration update(Configuration state, int delta) {
    Configuration previous = state.previous();
    oracle.extract(previous);
    dropout.hide(oracle.transitions().keys);
    dropout.hide(oracle.readings().scorer().keys);
    learner.update(oracle, state.transition(), delta);
    return previous;
  }
}
