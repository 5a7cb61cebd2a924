package org.cuteforce.train.internal.semantics;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cuteforce.mrs.internal.compose.Senses;

/** Counts what becomes of words' predicates in each context. Not thread-safe. */
final class SenseCounts {
  private final Map<String, Map<String, Map<String, Integer>>> counts = new TreeMap<>();

  /** A word in its context, with the predicates that its span has in the finished MRS. */
  record Use(String entry, String context, List<String> predicates) {}

  /** Adds a use of a word whose entry has a predicate. */
  void add(String predicate, Use use) {
    int lemmaEnd = predicate.indexOf('_', 1);
    String start = predicate.substring(0, lemmaEnd + 1);
    Optional<String> sense =
        use.predicates.contains(predicate)
            ? Optional.of(predicate)
            : use.predicates.stream().filter(found -> found.startsWith(start)).findFirst();
    if (lemmaEnd > 0 && sense.isPresent()) {
      for (String context : new HashSet<>(List.of("", use.context))) {
        counts
            .computeIfAbsent(predicate, key -> new TreeMap<>())
            .computeIfAbsent(context, key -> new TreeMap<>())
            .merge(sense.get(), 1, Integer::sum);
      }
    }
  }

  /** Keeps the commonest sense for each context, where that is not the usual one. */
  Senses build() {
    Map<String, Map<String, String>> table = new LinkedHashMap<>();
    counts.forEach(
        (predicate, contexts) -> {
          String usual = commonest(contexts.getOrDefault("", Map.of()));
          contexts.forEach(
              (context, senses) -> {
                if (!commonest(senses).equals(context.isEmpty() ? predicate : usual)) {
                  table
                      .computeIfAbsent(predicate, key -> new LinkedHashMap<>())
                      .put(context, commonest(senses));
                }
              });
        });
    return new Senses(table);
  }

  static <T> T commonest(Map<T, Integer> counts) {
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
