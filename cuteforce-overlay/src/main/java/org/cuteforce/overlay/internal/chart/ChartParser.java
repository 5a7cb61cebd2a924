package org.cuteforce.overlay.internal.chart;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cuteforce.overlay.internal.atn.Context;
import org.cuteforce.overlay.internal.input.Input;
import org.cuteforce.overlay.internal.parse.Cover;
import org.cuteforce.overlay.internal.parse.Parse;
import org.cuteforce.overlay.internal.tree.Forest;
import org.cuteforce.overlay.internal.tree.TreeBuilder;
import org.cuteforce.syntax.OverlayTree;
import org.jspecify.annotations.Nullable;

/** Runs a chart from one parse to the next, and turns the parses into trees. Not thread-safe. */
public final class ChartParser {
  private final Chart chart;
  private final Function<Parse, OverlayTree> full;
  private final Supplier<OverlayTree> fragments;

  /** Takes a new chart, and the ways to a tree with a full parse and without one. */
  public ChartParser(
      Chart chart, Function<Parse, OverlayTree> full, Supplier<OverlayTree> fragments) {
    this.chart = chart;
    this.full = full;
    this.fragments = fragments;
  }

  /** Prepares to parse a sentence whose words are classified. */
  public static ChartParser of(Search search, Input input, Context context) {
    long limit = input.end() > Forest.MAX_WORDS ? 0 : search.taskLimit();
    Search limited =
        new Search(search.atn(), search.heuristic(), search.weights(), search.preferences(), limit);
    Chart chart = new Chart(limited, input, context, Hypotheses.ofText(input.end()));
    TreeBuilder trees = new TreeBuilder(search.atn(), input, context);
    return new ChartParser(
        chart,
        parse -> trees.full(parse, 1),
        () -> trees.fragments(Cover.of(input, chart::phrases)));
  }

  public Chart chart() {
    return chart;
  }

  /** Runs until the first parse; without one, returns the best cover of what the chart holds. */
  public OverlayTree first() {
    OverlayTree tree = next();
    return tree == null ? cover() : tree;
  }

  /** Runs until there is another parse; null if there is none within the limit. */
  public @Nullable OverlayTree next() {
    OverlayTree tree = ready();
    while (tree == null && chart.step() != null) {
      tree = ready();
    }
    return tree;
  }

  /** Returns another parse, if the chart holds one without a further task. */
  public @Nullable OverlayTree ready() {
    Parse parse = chart.solutions().poll();
    return parse == null ? null : treeOf(parse);
  }

  /** Returns the tree of one of the chart's solutions. */
  public OverlayTree treeOf(Parse parse) {
    return counted(full.apply(parse));
  }

  /** Returns the best cover of what the chart holds now. */
  public OverlayTree cover() {
    return counted(fragments.get());
  }

  private OverlayTree counted(OverlayTree tree) {
    return TreeBuilder.withWork(tree, chart.tasksRun());
  }

  /** Returns the parses in the order in which they are found, or else the best cover. */
  public Stream<OverlayTree> all() {
    return Stream.iterate(first(), Objects::nonNull, unused -> next());
  }
}
