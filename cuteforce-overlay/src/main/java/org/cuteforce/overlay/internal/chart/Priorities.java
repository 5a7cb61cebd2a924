package org.cuteforce.overlay.internal.chart;

import java.util.EnumMap;
import java.util.Map;

/** Works out the paper's formula II: the weighted mean of the criteria that are defined. */
final class Priorities {
  private final Criterion[] criteria;
  private final int[] weights;

  Priorities(Heuristic heuristic) {
    criteria = heuristic.weights().keySet().toArray(Criterion[]::new);
    weights = heuristic.weights().values().stream().mapToInt(Integer::intValue).toArray();
  }

  double of(Task task, Chart chart) {
    double sum = 0;
    int total = 0;
    for (int i = 0; i < criteria.length; i++) {
      double value = criteria[i].of(task, chart);
      if (!Double.isNaN(value)) {
        sum += weights[i] * value;
        total += weights[i];
      }
    }
    return total == 0 ? Heuristic.NEUTRAL : sum / total;
  }

  Map<Criterion, Double> shares(Task task, Chart chart) {
    Map<Criterion, Double> shares = new EnumMap<>(Criterion.class);
    int total = 0;
    for (int i = 0; i < criteria.length; i++) {
      double value = criteria[i].of(task, chart);
      if (!Double.isNaN(value)) {
        shares.put(criteria[i], weights[i] * value);
        total += weights[i];
      }
    }
    double divisor = total;
    shares.replaceAll((criterion, product) -> product / divisor);
    return shares;
  }
}
