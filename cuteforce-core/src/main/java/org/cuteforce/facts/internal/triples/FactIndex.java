package org.cuteforce.facts.internal.triples;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.cuteforce.facts.Fact;
import org.jspecify.annotations.Nullable;

/** Finds the facts of a sentence by where their words are. Immutable. */
final class FactIndex {
  /** By where the predicate begins, and then by where the argument's head does. */
  private final NavigableMap<Integer, NavigableMap<Integer, Fact>> byPredicate = new TreeMap<>();

  /** By the role, and then by where the argument's head begins. */
  private final Map<String, NavigableMap<Integer, Fact>> byRole = new HashMap<>();

  FactIndex(List<Fact> facts) {
    for (Fact fact : facts) {
      int head = fact.head().begin();
      byPredicate
          .computeIfAbsent(fact.predicate().begin(), begin -> new TreeMap<>())
          .putIfAbsent(head, fact);
      byRole.computeIfAbsent(fact.role(), role -> new TreeMap<>()).putIfAbsent(head, fact);
    }
  }

  /** Returns any fact whose predicate is this word. */
  @Nullable Fact of(Tree word) {
    return within(argumentsOf(word), 0, Integer.MAX_VALUE);
  }

  /** Returns a fact of a word whose argument lies in a phrase. */
  @Nullable Fact of(Tree word, Part argument) {
    return within(argumentsOf(word), argument.begin(), argument.end());
  }

  /** Returns a fact with this role whose argument lies in a phrase. */
  @Nullable Fact withRole(String role, Part argument) {
    return within(byRole.get(role), argument.begin(), argument.end());
  }

  private @Nullable NavigableMap<Integer, Fact> argumentsOf(Tree word) {
    // A predicate may begin before its word, with a prefix or as a whole name.
    var entry = byPredicate.lowerEntry(word.end());
    return entry != null
            && entry.getValue().firstEntry().getValue().predicate().end() > word.begin()
        ? entry.getValue()
        : null;
  }

  private static @Nullable Fact within(
      @Nullable NavigableMap<Integer, Fact> facts, int begin, int end) {
    if (facts == null || begin >= end) {
      return null;
    }
    Collection<Fact> found = facts.subMap(begin, end).values();
    // "Not tea but coffee" as a whole holds as its event does.
    return found.stream()
        .filter(fact -> fact.holds() == fact.event().holds())
        .findFirst()
        .orElseGet(() -> found.isEmpty() ? null : found.iterator().next());
  }
}
