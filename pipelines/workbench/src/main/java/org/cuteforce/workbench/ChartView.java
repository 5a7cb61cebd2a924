package org.cuteforce.workbench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.overlay.internal.atn.Arc;
import org.cuteforce.overlay.internal.atn.Preference;
import org.cuteforce.overlay.internal.atn.State;
import org.cuteforce.overlay.internal.chart.Chart;
import org.cuteforce.overlay.internal.chart.Edge;
import org.cuteforce.overlay.internal.chart.Task;
import org.cuteforce.overlay.internal.input.BasicChunk;
import org.cuteforce.overlay.internal.input.Input;
import org.cuteforce.overlay.internal.input.Reference;
import org.cuteforce.overlay.internal.input.Word;
import org.cuteforce.overlay.internal.parse.Parse;
import org.cuteforce.overlay.internal.parse.Parses;
import org.cuteforce.overlay.internal.parse.Path;
import org.cuteforce.text.Token;
import org.jspecify.annotations.Nullable;

/**
 * Describes a chart to the page. Whatever is added to the chart after the view is made counts as
 * fresh. Not thread-safe.
 */
final class ChartView {
  private final Input input;
  private final Chart chart;
  private final int newestTask;
  private final int oldEdges;

  /** Filled only once the chart is described, since a task can give any edge a better analysis. */
  private final Parses analyses = new Parses(List.of());

  /** The edges of the parse on show, each with the analysis that it has there. */
  private final Map<Reference, Parse> followed = new HashMap<>();

  /** A word, with the tags of its readings, the tagger's first. */
  record Position(String text, List<String> tags) {}

  /** Some items of a list that has {@code total}. */
  record Part<T>(int total, List<T> items) {}

  /** A criterion's value for a task, and its part of the task's priority. */
  record Share(String criterion, double value, double share) {}

  /** A word, a chunk or an inactive edge that an arc takes. */
  record Piece(String label, int from, int to) {}

  /**
   * A task. Its active edge spans the words between {@code from} and {@code to}.
   *
   * @param arc as the grammar has it; empty for a pop
   * @param target the state that the arc leads to
   */
  record Job(
      int id,
      String kind,
      int edge,
      String network,
      String state,
      int from,
      int to,
      String arc,
      String target,
      @Nullable Piece takes,
      double priority,
      List<Share> shares,
      boolean fresh) {}

  /** An arc that an edge followed, with the preference test that decided on it, if one did. */
  record Child(String arc, int from, int to, String test, int verdict) {}

  /**
   * An edge, which may pack many analyses, with the score and the children of one.
   *
   * @param used whether it is in the parse on show, which chooses the analysis; else it is the best
   */
  record Span(
      int id,
      String network,
      String state,
      int from,
      int to,
      int score,
      double plausibility,
      List<Child> children,
      boolean used,
      boolean fresh) {}

  ChartView(Input input, Chart chart) {
    this.input = input;
    this.chart = chart;
    newestTask =
        chart.agenda().tasks().stream().mapToInt(task -> task.id).max().orElse(Integer.MAX_VALUE);
    oldEdges = chart.edges().size();
  }

  static List<Position> positions(Input input) {
    List<Token> tokens = input.sentence().tokens();
    List<Position> positions = new ArrayList<>();
    for (int i = 0; i < input.end(); i++) {
      Word.Lexeme lexeme = input.locator().after(i).lexeme;
      int begin = tokens.get(lexeme.firstToken()).begin();
      String text = input.sentence().text().substring(begin, tokens.get(lexeme.lastToken()).end());
      positions.add(
          new Position(
              text, input.readings().get(i).stream().map(word -> word.tag).distinct().toList()));
    }
    return positions;
  }

  /** Describes the edges of a parse as they are in it. */
  void follow(Parse parse) {
    followed.put(parse.reference(), parse);
    parse.links().forEach(link -> follow(link.child()));
  }

  /** Returns the tasks that are next in turn. */
  Part<Job> agenda(int most) {
    var tasks = chart.agenda().tasks();
    return new Part<>(tasks.size(), tasks.stream().limit(most).map(this::job).toList());
  }

  Job job(Task task) {
    List<Share> shares = new ArrayList<>();
    chart
        .shares(task)
        .forEach(
            (criterion, share) ->
                shares.add(new Share(criterion.title(), criterion.of(task, chart), share)));
    Path path = task.active.path;
    Arc arc = task.arc;
    return new Job(
        task.id,
        Fields.title(task.kind()),
        task.active.id,
        path.state.network.name,
        path.state.name,
        path.from,
        path.to,
        arc == null ? "" : arc.label(),
        arc == null ? "" : arc.target().name,
        task.reference == null ? null : piece(task.reference),
        task.priority(),
        shares,
        task.id > newestTask);
  }

  private static Piece piece(Reference reference) {
    String label;
    if (reference instanceof Path path) {
      label = path.state.network.name;
    } else if (reference instanceof BasicChunk chunk) {
      label = "<" + chunk.type + ">";
    } else {
      label = reference.head().tag;
    }
    return new Piece(label, reference.from, reference.to);
  }

  /** Returns the latest of the edges that were popped, and those of the parse on show. */
  Part<Span> inactive(List<Edge> popped, @Nullable Task last, int most) {
    int fresh = last != null && last.kind() == Task.Kind.POP ? last.active.id : -1;
    List<Edge> earlier = popped.subList(0, Math.max(0, popped.size() - most));
    return new Part<>(
        popped.size(),
        Stream.concat(
                earlier.stream().filter(edge -> followed.containsKey(edge.path)),
                latest(popped, most).stream())
            .map(edge -> span(edge, edge.id == fresh))
            .toList());
  }

  /** Returns the latest of the edges that span a word, and can go on or are yet to be popped. */
  Part<Span> active(int most) {
    List<Edge> active =
        chart.edges().stream()
            .filter(edge -> edge.path.from < edge.path.to)
            .filter(edge -> !edge.isInactive() || edge.path.state.arcs.length > 0)
            .toList();
    return new Part<>(
        active.size(),
        latest(active, most).stream().map(edge -> span(edge, edge.id >= oldEdges)).toList());
  }

  /** Returns the networks that have an empty edge before each word. */
  List<List<String>> sought() {
    List<List<String>> sought =
        IntStream.range(0, input.end())
            .<List<String>>mapToObj(unused -> new ArrayList<>())
            .toList();
    for (Edge edge : chart.edges()) {
      if (edge.path.from == edge.path.to && edge.path.from < input.end()) {
        sought.get(edge.path.from).add(edge.path.state.network.name);
      }
    }
    return sought;
  }

  private static List<Edge> latest(List<Edge> edges, int most) {
    return edges.subList(Math.max(0, edges.size() - most), edges.size());
  }

  private Span span(Edge edge, boolean fresh) {
    Parse used = followed.get(edge.path);
    Parse parse = used == null ? analyses.best(edge.path) : used;
    List<Child> children = new ArrayList<>();
    for (Parse.Link link : parse.links()) {
      Reference taken = link.step().reference();
      Preference test = link.step().decisive();
      children.add(
          new Child(
              link.step().arc().label(),
              taken.from,
              taken.to,
              test == null ? "" : test.name(),
              Preference.scoreOf(test)));
    }
    Path path = edge.path;
    State state = path.state;
    return new Span(
        edge.id,
        state.network.name,
        state.name,
        path.from,
        path.to,
        parse.score(),
        edge.plausibility,
        children,
        used != null,
        fresh);
  }
}
