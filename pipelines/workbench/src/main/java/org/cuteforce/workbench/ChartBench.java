package org.cuteforce.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.format.internal.draw.OverlayDrawing;
import org.cuteforce.overlay.internal.atn.Atn;
import org.cuteforce.overlay.internal.chart.Chart;
import org.cuteforce.overlay.internal.chart.ChartParser;
import org.cuteforce.overlay.internal.chart.Heuristic;
import org.cuteforce.overlay.internal.chart.Search;
import org.cuteforce.overlay.internal.chart.StrategyFile;
import org.cuteforce.overlay.internal.chart.Task;
import org.cuteforce.overlay.internal.input.Input;
import org.cuteforce.overlay.internal.input.ShallowParser;
import org.cuteforce.overlay.internal.notation.TextFiles;
import org.cuteforce.server.http.Refusal;
import org.cuteforce.syntax.OverlayTree;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** Answers the page's questions about the chart parser. Thread-safe. */
final class ChartBench {
  private static final int DEFAULT_ROWS = 50;
  private static final int MAX_ROWS = 5000;

  private final ShallowParser shallow;
  private final Strategies strategies;
  private final Search search;

  /** A parse, and the step that completes it. */
  record Found(long step, int score) {}

  /**
   * How a parse goes if it is run to its end.
   *
   * @param limited whether it ends at the task limit, and not with an empty agenda
   * @param unlisted whether there may be more parses than are listed
   */
  record Course(
      List<ChartView.Position> words,
      List<Found> parses,
      int end,
      boolean limited,
      boolean unlisted) {}

  /**
   * The chart and the agenda after a step.
   *
   * @param last the task of that step
   * @param settings the text of the strategy that is in force
   * @param chosen the text of the strategy that was chosen last, maybe at a later step
   * @param tree the parse that was asked for, or else the best cover so far, as SVG
   */
  record State(
      int step,
      ChartView.@Nullable Job last,
      ChartView.Part<ChartView.Job> agenda,
      ChartView.Part<ChartView.Span> inactive,
      ChartView.Part<ChartView.Span> active,
      List<List<String>> sought,
      String settings,
      String chosen,
      String tree) {}

  /** The tasks that a strategy runs until its first parse, or until it gives up. */
  record Runner(String name, int tasks, boolean parsed) {}

  ChartBench(ShallowParser shallow, List<Path> networks, String strategy) throws IOException {
    this.shallow = shallow;
    Atn atn = TextFiles.grammar(networks);
    atn.checkChunks(shallow);
    strategies = new Strategies(strategy);
    search = new Search(atn, strategies.first(), true, Replay.MAX_TASKS);
  }

  Strategies strategies() {
    return strategies;
  }

  Course course(Fields request) {
    request.allowOnly(List.of("sentence", "actions"));
    Input input = input(request);
    Replay replay = new Replay(parser(search, input), Action.listIn(request, strategies));
    replay.runTo(Integer.MAX_VALUE);
    return new Course(
        ChartView.positions(input),
        replay.parses().stream().map(tree -> new Found(tree.work(), tree.root().score())).toList(),
        replay.chart().tasksRun(),
        !replay.chart().agenda().tasks().isEmpty(),
        replay.parses().size() == Replay.MAX_PARSES);
  }

  State state(Fields request) {
    request.allowOnly(List.of("sentence", "actions", "step", "parse", "tasks", "edges", "width"));
    int step = request.integer("step", 0, Replay.MAX_TASKS);
    int parse = request.integer("parse", 0, Replay.MAX_PARSES - 1, -1);
    int tasks = request.integer("tasks", 0, MAX_ROWS, DEFAULT_ROWS);
    int edges = request.integer("edges", 0, MAX_ROWS, DEFAULT_ROWS);
    int width = Trees.width(request);
    Input input = input(request);
    List<Action> actions = Action.listIn(request, strategies);
    Heuristic chosen = strategies.first();
    for (Action action : actions) {
      chosen = action instanceof Action.Switch change ? change.heuristic() : chosen;
    }
    Replay replay = new Replay(parser(search, input), actions);
    Chart chart = replay.chart();
    replay.runTo(step - 1);
    ChartView view = new ChartView(input, chart);
    Task last = step == 0 ? null : replay.step();
    if (parse >= replay.parses().size()) {
      throw new Refusal(
          HttpStatus.UNPROCESSABLE_ENTITY_422,
          "Parse " + (parse + 1) + " has not been found by step " + chart.tasksRun() + ".");
    }
    OverlayTree tree = parse < 0 ? replay.cover() : replay.parses().get(parse);
    if (parse >= 0) {
      view.follow(replay.analysis(parse));
    }
    return new State(
        chart.tasksRun(),
        last == null ? null : view.job(last),
        view.agenda(tasks),
        view.inactive(replay.inactive(), last, edges),
        view.active(edges),
        view.sought(),
        StrategyFile.settings(chart.heuristic()),
        StrategyFile.settings(chosen),
        Trees.svg(OverlayDrawing.of(tree), parse < 0 ? Trees.WIDEST : width));
  }

  List<Runner> race(Fields request) {
    request.allowOnly(List.of("sentence"));
    Input input = input(request);
    List<Runner> runners = new ArrayList<>();
    for (String name : strategies.names()) {
      OverlayTree tree = parser(search.with(strategies.named(name)), input).first();
      runners.add(new Runner(name, Math.toIntExact(tree.work()), tree.isFullParse()));
    }
    return runners;
  }

  private Input input(Fields request) {
    Input input = shallow.read(request.sentence());
    if (input.end() == 0) {
      throw new Refusal(HttpStatus.UNPROCESSABLE_ENTITY_422, "The sentence has no words.");
    }
    return input;
  }

  private static ChartParser parser(Search search, Input input) {
    return ChartParser.of(search, input, search.atn().classes().classify(input));
  }
}
