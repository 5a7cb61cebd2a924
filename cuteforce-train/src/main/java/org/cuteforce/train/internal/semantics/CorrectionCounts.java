package org.cuteforce.train.internal.semantics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.mrs.Referents;
import org.cuteforce.mrs.Variable;
import org.cuteforce.mrs.internal.compose.PropertyCorrections;

/**
 * Compares the properties of composed variables with those that the grammar gives. Not thread-safe.
 */
final class CorrectionCounts {
  /** By how many uses a correction must lead. */
  private static final int MARGIN = 3;

  private final Map<String, Map<String, Integer>> counts = new TreeMap<>();
  private final Map<String, String> composed = new HashMap<>();

  /** A predication's own variable. */
  record Shown(String predicate, String sort, String properties) {}

  static List<Shown> shown(Mrs mrs) {
    List<Shown> shown = new ArrayList<>();
    for (Predication predication : mrs.predications()) {
      Variable own = Referents.introducedBy(predication);
      if (own != null) {
        shown.add(
            new Shown(
                predication.predicate().intern(),
                own.sort(),
                PropertyCorrections.text(own.properties()).intern()));
      }
    }
    return shown;
  }

  /** Adds a sentence. A predicate counts if it is as frequent on both sides. */
  void add(List<Shown> right, Mrs found) {
    Map<String, List<Shown>> expected =
        right.stream().collect(Collectors.groupingBy(Shown::predicate));
    shown(found).stream()
        .collect(Collectors.groupingBy(Shown::predicate))
        .forEach(
            (predicate, own) -> {
              List<Shown> others = expected.getOrDefault(predicate, List.of());
              for (int i = 0; own.size() == others.size() && i < own.size(); i++) {
                add(others.get(i), own.get(i));
              }
            });
  }

  private void add(Shown right, Shown found) {
    if (right.sort.equals(found.sort)) {
      String key = PropertyCorrections.key(found.predicate, found.sort, found.properties);
      composed.put(key, found.properties);
      counts
          .computeIfAbsent(key, unused -> new TreeMap<>())
          .merge(right.properties, 1, Integer::sum);
    }
  }

  PropertyCorrections build() {
    Map<String, String> table = new LinkedHashMap<>();
    counts.forEach(
        (key, outcomes) -> {
          Map.Entry<String, Integer> best =
              Collections.max(outcomes.entrySet(), Map.Entry.comparingByValue());
          if (best.getValue() >= outcomes.getOrDefault(composed.get(key), 0) + MARGIN) {
            table.put(key, best.getKey());
          }
        });
    return new PropertyCorrections(table);
  }
}
