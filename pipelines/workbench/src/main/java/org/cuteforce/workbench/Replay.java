package org.cuteforce.workbench;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cuteforce.overlay.internal.chart.Chart;
import org.cuteforce.overlay.internal.chart.ChartParser;
import org.cuteforce.overlay.internal.chart.Edge;
import org.cuteforce.overlay.internal.chart.Search;
import org.cuteforce.overlay.internal.chart.Task;
import org.cuteforce.overlay.internal.parse.Parse;
import org.cuteforce.server.http.Refusal;
import org.cuteforce.syntax.OverlayTree;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** A chart parse from its start, with each of the user's actions at its step. Not thread-safe. */
final class Replay {
  static final int MAX_TASKS = Math.toIntExact(Search.DEFAULT_TASK_LIMIT);

  /** One task can complete millions of parses, so only the first are listed. */
  static final int MAX_PARSES = 100;

  private final ChartParser parser;
  private final Chart chart;
  private final Deque<Action> actions;
  private final List<OverlayTree> parses = new ArrayList<>();
  private final List<Parse> analyses = new ArrayList<>();
  private final List<Edge> inactive = new ArrayList<>();

  Replay(ChartParser parser, List<Action> actions) {
    this.parser = parser;
    this.actions = new ArrayDeque<>(actions);
    chart = parser.chart();
    edit();
  }

  /** Runs until so many tasks are done, or none is left. */
  void runTo(int step) {
    boolean more = true;
    while (more && chart.tasksRun() < step) {
      more = step() != null;
    }
  }

  /** Runs one task and what the user did after it, and returns the task; null at the end. */
  @Nullable Task step() {
    Task task;
    if (chart.tasksRun() < MAX_TASKS && due() instanceof Action.Pick pick) {
      actions.remove();
      task = waiting(pick.task());
      chart.pick(task);
    } else {
      task = chart.step();
    }
    if (task == null) {
      // An edit may end the parse before a change of strategy, which then has nothing to rank.
      actions.removeIf(Action.Switch.class::isInstance);
      if (!actions.isEmpty()) {
        throw new Refusal(
            HttpStatus.UNPROCESSABLE_ENTITY_422,
            "The parse ends at step "
                + chart.tasksRun()
                + ", before the action at step "
                + actions.element().at()
                + ".");
      }
      return null;
    }
    if (task.kind() == Task.Kind.POP) {
      inactive.add(task.active);
    }
    collectParses();
    edit();
    return task;
  }

  private void collectParses() {
    while (parses.size() < MAX_PARSES) {
      Parse parse = chart.solutions().poll();
      if (parse == null) {
        return;
      }
      analyses.add(parse);
      parses.add(parser.treeOf(parse));
    }
  }

  private @Nullable Action due() {
    Action next = actions.peek();
    return next != null && next.at() == chart.tasksRun() ? next : null;
  }

  /** Does the actions that are due, up to a pick, which is the next step. */
  private void edit() {
    for (Action action = due();
        action != null && !(action instanceof Action.Pick);
        action = due()) {
      actions.remove();
      if (action instanceof Action.Delete delete) {
        chart.agenda().remove(waiting(delete.task()));
      } else if (action instanceof Action.Move move) {
        chart.agenda().moveBefore(waiting(move.task()), waiting(move.before()));
      } else if (action instanceof Action.Switch change) {
        chart.switchTo(change.heuristic());
      }
    }
  }

  private Task waiting(int id) {
    for (Task task : chart.agenda().tasks()) {
      if (task.id == id) {
        return task;
      }
    }
    throw new Refusal(
        HttpStatus.UNPROCESSABLE_ENTITY_422,
        "Task " + id + " is not on the agenda at step " + chart.tasksRun() + ".");
  }

  Chart chart() {
    return chart;
  }

  /** Returns the parses so far, in the order in which they were found. */
  List<OverlayTree> parses() {
    return parses;
  }

  /** Returns what one of the parses is made of. */
  Parse analysis(int parse) {
    return analyses.get(parse);
  }

  /** Returns the inactive edges, in the order in which they were popped. */
  List<Edge> inactive() {
    return inactive;
  }

  OverlayTree cover() {
    return parser.cover();
  }
}
