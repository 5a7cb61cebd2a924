package org.cuteforce.overlay.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.overlay.internal.atn.Atn;
import org.cuteforce.overlay.internal.input.Input;
import org.cuteforce.overlay.internal.input.ShallowParser;
import org.cuteforce.overlay.internal.notation.TextFiles;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ChartTest {
  private static Atn atn;
  private static Input input;

  @BeforeAll
  static void load() throws IOException {
    atn = TextFiles.grammar(List.of());
    input =
        new ShallowParser(ModelParts.named("fast"))
            .read(Tokenizer.sentence("The keeper saw the boat that we built in June."));
  }

  private static Chart chart(Heuristic heuristic, int steps) {
    Search search = new Search(atn, heuristic, true, Search.DEFAULT_TASK_LIMIT);
    Chart chart = ChartParser.of(search, input, atn.classes().classify(input)).chart();
    for (int i = 0; i < steps; i++) {
      chart.step();
    }
    return chart;
  }

  @Test
  void aPriorityIsTheWeightedMeanOfTheDefinedCriteria() throws IOException {
    Heuristic heuristic = StrategyFile.of("breadth-first");
    for (Criterion criterion : Criterion.values()) {
      heuristic = heuristic.with(criterion, 1 + criterion.title().length() % 5);
    }
    Chart chart = chart(heuristic, 0);
    Set<Criterion> defined = EnumSet.noneOf(Criterion.class);
    for (Task task = chart.step(); task != null; task = chart.step()) {
      double sum = 0;
      double total = 0;
      for (Map.Entry<Criterion, Integer> weight : heuristic.weights().entrySet()) {
        double value = weight.getKey().of(task, chart);
        if (!Double.isNaN(value)) {
          assertThat(value).isBetween(0.0, 1.0);
          defined.add(weight.getKey());
          sum += weight.getValue() * value;
          total += weight.getValue();
        }
      }
      assertThat(task.priority()).isCloseTo(sum / total, within(1e-9));
      assertThat(chart.shares(task).values().stream().mapToDouble(share -> share).sum())
          .isCloseTo(task.priority(), within(1e-9));
    }
    assertThat(defined).isEqualTo(EnumSet.complementOf(EnumSet.of(Criterion.HYPOTHESIS)));
  }

  @Test
  void theItemsLeftCountOnlyFromTheThreshold() throws IOException {
    Chart chart = chart(StrategyFile.of("strat4"), 0);
    for (Task task = chart.step(); task != null; task = chart.step()) {
      double expected = task.end() < 5 ? Double.NaN : task.end() / 10.0;
      assertThat(Criterion.ITEMS_LEFT.of(task, chart)).isCloseTo(expected, within(1e-9));
    }
    assertThat(chart.edges()).anyMatch(edge -> edge.path.to == 10);
  }

  @Test
  void sortAllOrdersEveryTaskAndSortNewToFrontEachGeneration() throws IOException {
    assertThat(chart(StrategyFile.of("strat3"), 40).agenda().tasks())
        .extracting(task -> -task.priority())
        .hasSizeGreaterThan(5)
        .isSorted();
    assertThat(chart(StrategyFile.of("strat2"), 40).agenda().tasks())
        .extracting(task -> -2.0 * task.generation - task.priority())
        .hasSizeGreaterThan(5)
        .isSorted();
  }

  @Test
  void tasksCanBeMovedDeletedAndPicked() throws IOException {
    Chart chart = chart(StrategyFile.of("breadth-first"), 8);
    List<Task> expected = new ArrayList<>(chart.agenda().tasks());
    for (int place : new int[] {0, 2, 2, 2}) {
      Task last = expected.remove(expected.size() - 1);
      chart.agenda().moveBefore(last, expected.get(place));
      expected.add(place, last);
    }
    assertThat(chart.agenda().remove(expected.remove(1))).isTrue();
    assertThat(chart.agenda().tasks()).containsExactlyElementsOf(expected);
    assertThat(chart.pick(expected.get(3))).isTrue();
    assertThat(chart.pick(expected.get(3))).isFalse();
    assertThat(chart.step()).isSameAs(expected.get(0));
    assertThat(chart.tasksRun()).isEqualTo(10);
  }

  @Test
  void aNewStrategyRanksTheWaitingTasksAnew() throws IOException {
    Chart chart = chart(StrategyFile.of("depth-first"), 30);
    List<Task> waiting = List.copyOf(chart.agenda().tasks());
    chart.switchTo(StrategyFile.of("strat3"));
    assertThat(List.copyOf(chart.agenda().tasks()))
        .containsExactlyInAnyOrderElementsOf(waiting)
        .isNotEqualTo(waiting)
        .extracting(task -> -task.priority())
        .isSorted();
  }

  @Test
  void theBuiltInWeightsAreThoseOfTheBuiltInGrammar() throws IOException {
    assertThat(ArcWeights.names(atn).values())
        .as("run 'cuteforce tune' after a change to the networks")
        .containsAll(StrategyFile.of("tuned").arcs().entries().keySet());
  }
}
