package org.cuteforce.overlay.internal.chart;

import org.cuteforce.overlay.internal.atn.Arc;
import org.cuteforce.overlay.internal.atn.Preference;
import org.cuteforce.overlay.internal.input.Reference;
import org.jspecify.annotations.Nullable;

/** One step that the chart parser could take. Only steps whose conditions hold become tasks. */
public final class Task {
  /** What a task does with its active edge. */
  public enum Kind {
    /** Looks for the phrases of a network that start where the edge ends. */
    SEEK,
    /** Continues the edge with a word, a chunk or an inactive edge. */
    COMBINE,
    /** Makes the edge, which is in a final state, an inactive one. */
    POP
  }

  /** Its number, in the order in which tasks were made. */
  public final int id;

  public final Edge active;

  /** The arc to follow; none to pop. */
  public final @Nullable Arc arc;

  /** What to combine with. */
  public final @Nullable Reference reference;

  /** The reference's edge, unless it is a word or a chunk. */
  final @Nullable Edge inactive;

  /** The preference test that decides on the reference, if its score is not 0. */
  final @Nullable Preference decisive;

  /** The number of the task that made it. Tasks of one generation are new together. */
  int generation;

  double priority;

  /** Its place on the agenda: the lower, the sooner, by these three in turn. */
  double major;

  double minor;
  double serial;

  Task(
      int id,
      Edge active,
      @Nullable Arc arc,
      @Nullable Reference reference,
      @Nullable Edge inactive,
      @Nullable Preference decisive) {
    this.id = id;
    this.active = active;
    this.arc = arc;
    this.reference = reference;
    this.inactive = inactive;
    this.decisive = decisive;
  }

  /** Returns what this task does. */
  public Kind kind() {
    return arc == null ? Kind.POP : reference == null ? Kind.SEEK : Kind.COMBINE;
  }

  /** Returns the heuristic function's value, from 0 to 1. */
  public double priority() {
    return priority;
  }

  /** Returns the position that the parse has reached once this is done. */
  int end() {
    return reference == null ? active.path.to : reference.to;
  }
}
