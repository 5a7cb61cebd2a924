package org.cuteforce.overlay.internal.chart;

import java.util.Locale;
import org.cuteforce.overlay.internal.atn.Preference;
import org.cuteforce.overlay.internal.input.BasicChunk;
import org.cuteforce.overlay.internal.input.Word;

/** What can speak for a task. Each has a value from 0 to 1, or none where it does not apply. */
public enum Criterion {
  /** The weight of the grammar's arc; the paper's GR. */
  ARC,
  /** How much the taggers believe in the word's reading, or in the chunk. */
  READING,
  /** How simple the inactive edge's structure is. */
  COMPLEXITY,
  /** The score of the word's hypothesis in a lattice. */
  HYPOTHESIS,
  /** How plausible the active edge is; the paper's AE. */
  ACTIVE_EDGE,
  /** How plausible the inactive edge is. */
  INACTIVE_EDGE,
  /** The share of the input that the active edge spans once it is continued; the paper's SP. */
  SPAN,
  /** The share of the input that the inactive edge spans; the paper's SIE. */
  INACTIVE_SPAN,
  /** The share of the input that is behind, once it passes the threshold; the paper's IL. */
  ITEMS_LEFT,
  /** The weight of the arc before the word that comes next. */
  LOOKAHEAD,
  /** The verdict of the RH preference tests, with 0 as one half. */
  PREFERENCE;

  /** Returns the name in a strategy file. */
  public String title() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the value for a task, which is not a number where it is not defined. */
  public double of(Task task, Chart chart) {
    Edge inactive = task.inactive;
    double length = chart.input.end();
    return switch (this) {
      case ARC -> chart.weights.of(task.active.path.state, task.arc);
      case READING -> reading(task);
      case COMPLEXITY -> inactive == null ? Double.NaN : inactive.simplicity();
      case HYPOTHESIS ->
          task.reference == null ? Double.NaN : chart.hypotheses.scoreOf(task.reference);
      case ACTIVE_EDGE -> task.active.plausibility;
      case INACTIVE_EDGE -> inactive == null ? Double.NaN : inactive.asInactive;
      case SPAN -> (task.end() - task.active.path.from) / length;
      case INACTIVE_SPAN ->
          task.reference == null ? Double.NaN : (task.end() - task.reference.from) / length;
      case ITEMS_LEFT -> {
        double behind = 1 - chart.hypotheses.shareLeft(task.end());
        yield behind < chart.heuristic().threshold() ? Double.NaN : behind;
      }
      case LOOKAHEAD ->
          chart.weights.before(task.active.path.state, task.arc, chart.cue(task.active.path.to));
      case PREFERENCE ->
          task.reference == null ? Double.NaN : (Preference.scoreOf(task.decisive) + 1) / 2.0;
    };
  }

  private static double reading(Task task) {
    if (task.reference instanceof BasicChunk chunk) {
      return chunk.secondOpinion ? 0.5 : 1;
    }
    return task.reference instanceof Word word ? word.weight : Double.NaN;
  }
}
