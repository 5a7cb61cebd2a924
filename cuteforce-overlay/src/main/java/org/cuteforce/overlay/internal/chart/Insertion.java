package org.cuteforce.overlay.internal.chart;

/** Where new tasks go on the agenda. */
public enum Insertion {
  /** All tasks are in the order of their priorities. */
  SORT_ALL,
  /** The new tasks, sorted, come before all others. Without criteria, this is depth-first. */
  SORT_NEW_TO_FRONT,
  /** The new tasks, sorted, come after all others. Without criteria, this is breadth-first. */
  SORT_NEW_TO_BACK
}
