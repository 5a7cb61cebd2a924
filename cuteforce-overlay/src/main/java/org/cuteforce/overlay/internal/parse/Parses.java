package org.cuteforce.overlay.internal.parse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.PriorityQueue;
import org.cuteforce.overlay.internal.input.Reference;
import org.jspecify.annotations.Nullable;

/**
 * Lists the analyses in some output networks, the best first. They can be billions, so each is
 * worked out only when it is asked for, as in Huang and Chiang's lazy k-best algorithm.
 */
public final class Parses implements Iterator<Parse> {
  private static final Comparator<Candidate> BEST_FIRST =
      Comparator.<Candidate>comparingInt(candidate -> -candidate.parse.score)
          .thenComparingInt(candidate -> candidate.parse.distance)
          .thenComparingLong(Candidate::age);

  private final Map<Reference, Ranking> rankings = new HashMap<>();
  private final PriorityQueue<Candidate> tops = new PriorityQueue<>(BEST_FIRST);
  private long offered;

  /** An analysis that uses its two parts' analyses of the given ranks. */
  private record Candidate(Parse parse, int previousRank, int childRank, long age) {}

  private static final class Ranking {
    final List<Parse> found = new ArrayList<>();
    final PriorityQueue<Candidate> waiting = new PriorityQueue<>(BEST_FIRST);

    /** The latest to be found, whose successors are not yet waiting. */
    @Nullable Candidate latest;
  }

  /** Lists the analyses of some final states together. */
  public Parses(List<Path> finals) {
    finals.forEach(path -> offerTop(path, 0));
  }

  @Override
  public boolean hasNext() {
    return !tops.isEmpty();
  }

  @Override
  public Parse next() {
    Candidate top = tops.poll();
    if (top == null) {
      throw new NoSuchElementException();
    }
    offerTop(top.parse.reference, top.childRank + 1);
    return top.parse;
  }

  /**
   * Returns the best analysis of any reference. Unlike {@link Parse#best}, it is right also where a
   * part has gained a better analysis after it was used, as happens in a chart.
   */
  public Parse best(Reference reference) {
    return Objects.requireNonNull(ranked(reference, 0));
  }

  private void offerTop(Reference path, int rank) {
    Parse parse = ranked(path, rank);
    if (parse != null) {
      tops.add(new Candidate(parse, 0, rank, offered++));
    }
  }

  private @Nullable Parse ranked(Reference reference, int rank) {
    if (!(reference instanceof Path path) || path.steps == null) {
      return rank == 0 ? new Parse(reference) : null;
    }
    Ranking ranking = rankings.get(path);
    if (ranking == null) {
      ranking = new Ranking();
      rankings.put(path, ranking);
      for (Step step = path.steps; step != null; step = step.other()) {
        offer(path, step, 0, 0, ranking);
      }
    }
    while (ranking.found.size() <= rank) {
      offerSuccessors(path, ranking);
      ranking.latest = ranking.waiting.poll();
      if (ranking.latest == null) {
        return null;
      }
      ranking.found.add(ranking.latest.parse);
    }
    return ranking.found.get(rank);
  }

  /** Each pair of ranks follows from exactly one other, so none is offered twice. */
  private void offerSuccessors(Path path, Ranking ranking) {
    Candidate latest = ranking.latest;
    if (latest != null && latest.parse.last != null) {
      Step step = latest.parse.last.step();
      offer(path, step, latest.previousRank, latest.childRank + 1, ranking);
      if (latest.childRank == 0) {
        offer(path, step, latest.previousRank + 1, 0, ranking);
      }
    }
  }

  private void offer(Path path, Step step, int previousRank, int childRank, Ranking ranking) {
    Parse previous = ranked(step.previous(), previousRank);
    Parse child = ranked(step.reference(), childRank);
    if (previous != null && child != null) {
      Parse parse = new Parse(path, step, previous, child);
      ranking.waiting.add(new Candidate(parse, previousRank, childRank, offered++));
    }
  }
}
