package org.cuteforce.workbench;

import java.io.IOException;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cuteforce.overlay.internal.chart.ArcWeights;
import org.cuteforce.overlay.internal.chart.Criterion;
import org.cuteforce.overlay.internal.chart.Heuristic;
import org.cuteforce.overlay.internal.chart.Insertion;
import org.cuteforce.overlay.internal.chart.StrategyFile;

/** The strategies to start from: those that are built in, and the command's file. Immutable. */
final class Strategies {
  private final Map<String, Heuristic> byName = new LinkedHashMap<>();
  private final String first;

  /**
   * A strategy as the page edits it.
   *
   * @param arcs the lines that a saved copy needs for its arc weights; none for the built-in ones
   */
  record Offer(
      String name, String insertion, Map<String, Integer> weights, double threshold, String arcs) {}

  Strategies(String first) throws IOException {
    this.first = first;
    byName.put(first, StrategyFile.of(first));
    for (String name : StrategyFile.NAMES) {
      if (!name.equals(first)) {
        byName.put(name, StrategyFile.of(name));
      }
    }
  }

  Set<String> names() {
    return byName.keySet();
  }

  Heuristic named(String name) {
    return Objects.requireNonNull(byName.get(name), name);
  }

  Heuristic first() {
    return named(first);
  }

  List<Offer> offers() {
    ArcWeights builtIn = named("depth-first").arcs();
    return names().stream().map(name -> offer(name, builtIn)).toList();
  }

  private Offer offer(String name, ArcWeights builtIn) {
    Heuristic heuristic = named(name);
    Map<String, Integer> weights = new LinkedHashMap<>();
    heuristic.weights().forEach((criterion, weight) -> weights.put(criterion.title(), weight));
    return new Offer(
        name,
        StrategyFile.title(heuristic.insertion()),
        weights,
        heuristic.threshold(),
        heuristic.arcs().equals(builtIn) ? "" : StrategyFile.lines(heuristic.arcs()));
  }

  /** Reads an edited strategy. Its name only picks one from the list, for the arc weights. */
  Heuristic read(Fields strategy) {
    strategy.allowOnly(List.of("name", "insertion", "weights", "threshold"));
    Heuristic base = named(strategy.choice("name", names(), Function.identity()));
    Fields given = strategy.object("weights");
    given.allowOnly(Stream.of(Criterion.values()).map(Criterion::title).toList());
    Map<Criterion, Integer> weights = new EnumMap<>(Criterion.class);
    for (Criterion criterion : Criterion.values()) {
      weights.put(criterion, given.integer(criterion.title(), 0, Heuristic.MAX_WEIGHT, 0));
    }
    Insertion insertion =
        strategy.choice("insertion", List.of(Insertion.values()), StrategyFile::title);
    return new Heuristic(insertion, weights, strategy.fraction("threshold"), base.arcs());
  }
}
