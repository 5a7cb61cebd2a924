package org.cuteforce.train.internal.parse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cuteforce.parse.internal.BacktrackingSearch;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Decision;
import org.cuteforce.parse.internal.DeterministicSearch;
import org.cuteforce.parse.internal.OptimisticBacktracker;
import org.cuteforce.parse.internal.Search;
import org.cuteforce.parse.internal.TransitionSystem;

/**
 * Parses sentences that the oracle has not seen, and labels each failure with the transition to
 * revise. That is the first wrong one. After a backtrack to the wrong place it is out of reach, and
 * the label is then the revision that leads to the best accepted parse.
 */
final class FailureRecorder {
  /** How many of the closest decisions are tried out where the gold tree is out of reach. */
  private static final int TRIALS = 16;

  /** The features of the right candidate at a failure, and those of the others. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Failure(long[] right, List<long[]> wrong) {}

  private final TransitionSystem system;
  private final OptimisticBacktracker ranker;
  private final boolean followsGold;
  private final DeterministicSearch trial;
  private final List<Failure> failures = new ArrayList<>();

  /**
   * Creates a recorder that resumes from each label, as in the paper, or from the ranker's guess.
   */
  FailureRecorder(TransitionSystem system, OptimisticBacktracker ranker, boolean followsGold) {
    this.system = system;
    this.ranker = ranker;
    this.followsGold = followsGold;
    trial = new DeterministicSearch(system);
  }

  List<Failure> record(List<ParseExample> unseen) {
    for (ParseExample example : unseen) {
      GoldPath gold = new GoldPath(example.gold(), system.grammar().supertags());
      new BacktrackingSearch(system, (decisions, failure) -> label(decisions, failure, gold))
          .run(example.unaided());
    }
    return failures;
  }

  private int label(List<Decision> decisions, Configuration failure, GoldPath gold) {
    int guess = ranker.choose(decisions, failure);
    List<Integer> candidates =
        IntStream.range(0, decisions.size())
            .filter(i -> decisions.get(i).isRevisable())
            .boxed()
            .toList();
    int firstWrong = gold.firstWrong(failure) - decisions.get(0).state().steps();
    if (followsGold) {
      if (!candidates.contains(firstWrong)) {
        // The last candidate ends the search soonest.
        return candidates.get(candidates.size() - 1);
      }
      add(firstWrong, candidates);
      return firstWrong;
    }
    if (firstWrong < 0 && decisions.get(0).state().steps() > 0) {
      addByTrial(decisions, candidates);
    }
    return guess;
  }

  private void addByTrial(List<Decision> decisions, List<Integer> candidates) {
    List<Integer> failed = new ArrayList<>(candidates);
    int best = -1;
    long bestScore = Long.MIN_VALUE;
    Comparator<Integer> byGap = Comparator.comparingInt(i -> decisions.get(i).gap());
    for (Integer candidate : candidates.stream().sorted(byGap).limit(TRIALS).toList()) {
      trial.resume(decisions.get(candidate).revise(system.grammar()));
      trial.advance(Search.COMPLETE);
      if (trial.best().isAccepted()) {
        failed.remove(candidate);
        if (trial.best().score() > bestScore) {
          best = candidate;
          bestScore = trial.best().score();
        }
      }
    }
    if (best >= 0) {
      add(best, failed);
    }
  }

  private void add(int right, List<Integer> candidates) {
    failures.add(
        new Failure(
            ranker.features(right),
            candidates.stream().filter(i -> i != right).map(ranker::features).toList()));
  }
}
