package org.cuteforce.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cuteforce.overlay.internal.chart.Heuristic;

/** Something that the user did to a chart's agenda. Tasks are named by their ids. */
sealed interface Action {
  int MAX_COUNT = 500;

  /** Returns how many tasks had been run by then. */
  int at();

  /** Runs a task out of turn. */
  record Pick(int at, int task) implements Action {}

  /** Drops a task. */
  record Delete(int at, int task) implements Action {}

  /** Puts a task right before another. */
  record Move(int at, int task, int before) implements Action {}

  /** Goes on with another strategy. */
  record Switch(int at, Heuristic heuristic) implements Action {}

  /** Reads a request's actions, which must be in the order in which they were done. */
  static List<Action> listIn(Fields request, Strategies strategies) {
    List<Action> actions = new ArrayList<>();
    int earliest = 0;
    for (Fields fields : request.objects("actions", "action", MAX_COUNT)) {
      Action action = read(fields, fields.integer("at", earliest, Replay.MAX_TASKS), strategies);
      earliest = action instanceof Pick ? action.at() + 1 : action.at();
      actions.add(action);
    }
    return actions;
  }

  private static Action read(Fields fields, int at, Strategies strategies) {
    String kind =
        fields.choice("do", List.of("pick", "delete", "move", "switch"), Function.identity());
    if (kind.equals("switch")) {
      fields.allowOnly(List.of("do", "at", "strategy"));
      return new Switch(at, strategies.read(fields.object("strategy")));
    }
    int task = fields.integer("task", 0, Integer.MAX_VALUE);
    if (kind.equals("move")) {
      fields.allowOnly(List.of("do", "at", "task", "before"));
      return new Move(at, task, fields.integer("before", 0, Integer.MAX_VALUE));
    }
    fields.allowOnly(List.of("do", "at", "task"));
    return kind.equals("pick") ? new Pick(at, task) : new Delete(at, task);
  }
}
