package org.cuteforce.overlay.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.overlay.internal.atn.Arc;
import org.cuteforce.overlay.internal.atn.Preference;
import org.cuteforce.overlay.internal.atn.State;
import org.cuteforce.overlay.internal.input.Reference;
import org.cuteforce.overlay.internal.input.Word;
import org.jspecify.annotations.Nullable;

/**
 * A state of an output network, which stands for the paths that lead to it. Paths that no later
 * test can tell apart share one, where the paper keeps a copy for each.
 */
public final class Path extends Reference {
  public final State state;

  /** The ways to arrive here, the best first; none at the start. */
  @Nullable Step steps;

  /** The next path of the same network and length. */
  @Nullable Path sibling;

  private final Word head;

  private Path(State state, int from, int to, Word head) {
    super(from, to);
    this.state = state;
    this.head = head;
  }

  /** Returns the empty path of a network, which has the word before it in place of a head. */
  public static Path start(State state, int position, Word before) {
    return new Path(state, position, position, before);
  }

  @Override
  public Word head() {
    return head;
  }

  boolean hasHead() {
    return (functions & 1) != 0;
  }

  /** Returns the head after one more arc. */
  public Word headAfter(Arc arc, Reference reference) {
    return arc.takesHead() || !hasHead() ? reference.head() : head;
  }

  /** Returns the functions after one more arc, as far as any condition asks for them. */
  public long functionsAfter(Arc arc, Reference reference) {
    long promoted = state.network.promoted;
    long all = (functions & ~promoted) | arc.functionBit() | (reference.functions & promoted);
    return all & (state.network.observed | promoted | 1);
  }

  /** Returns the path that is longer by one arc. */
  public Path extend(Arc arc, Reference reference, @Nullable Preference decisive) {
    Path path = new Path(arc.target(), from, reference.to, headAfter(arc, reference));
    path.functions = functionsAfter(arc, reference);
    path.score = Step.score(this, reference, decisive);
    path.distance = distance + reference.distance + Step.reach(this, reference);
    path.ties = ties * reference.ties;
    path.steps = new Step(this, arc, reference, decisive, null);
    return path;
  }

  /**
   * Adds another way to arrive here.
   *
   * @param pruning whether a way with a lower score than another is dropped
   */
  public void merge(
      Path previous, Arc arc, Reference reference, @Nullable Preference decisive, boolean pruning) {
    int newScore = Step.score(previous, reference, decisive);
    if (newScore < score && pruning) {
      return;
    }
    int newDistance = previous.distance + reference.distance + Step.reach(previous, reference);
    double newTies = previous.ties * reference.ties;
    ties = newScore > score ? newTies : newScore == score ? ties + newTies : ties;
    Step best = steps;
    if (best == null || newScore > score || (newScore == score && newDistance < distance)) {
      steps =
          new Step(previous, arc, reference, decisive, pruning && newScore > score ? null : best);
      score = newScore;
      distance = newDistance;
    } else {
      steps = best.before(new Step(previous, arc, reference, decisive, best.other()));
    }
  }

  /** Returns the paths and references that this one is made of, in any way. */
  public List<Reference> parts() {
    List<Reference> parts = new ArrayList<>();
    for (Step step = steps; step != null; step = step.other()) {
      parts.add(step.previous());
      parts.add(step.reference());
    }
    return parts;
  }

  /** Returns whether this has the higher score, or the same with lower attachments. */
  public boolean beats(Path other) {
    return score > other.score || (score == other.score && distance < other.distance);
  }

  /** Returns one final state for two of equal length and score. It has the head of the better. */
  static Path tie(Path one, Path other) {
    Path best = other.beats(one) ? other : one;
    Path both = new Path(best.state, best.from, best.to, best.head);
    both.functions = best.functions;
    both.score = best.score;
    both.distance = best.distance;
    both.ties = one.ties + other.ties;
    Step rest = prepend(other.beats(one) ? one.steps : other.steps, null);
    Step first = best.steps;
    both.steps = first == null ? rest : first.before(prepend(first.other(), rest));
    return both;
  }

  private static @Nullable Step prepend(@Nullable Step steps, @Nullable Step rest) {
    Step all = rest;
    for (Step step = steps; step != null; step = step.other()) {
      all = step.before(all);
    }
    return all;
  }
}
