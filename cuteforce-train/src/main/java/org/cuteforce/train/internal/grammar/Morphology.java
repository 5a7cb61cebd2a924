package org.cuteforce.train.internal.grammar;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuteforce.lexicon.internal.Supertags;

/**
 * Predicts the forms of an entry that the treebank does not show, from the lexical rules that other
 * entries of its type take.
 */
final class Morphology {
  /** Chains that fewer of a type's occurrences take are not predicted. */
  private static final double RAREST = 0.008;

  /** Receives a predicted form. */
  interface Sink {
    void accept(String form, int tag, double probability);
  }

  private record Paradigm(String stem, Inflection inflection) {}

  private final Supertags supertags;
  private final Map<String, Map<Integer, Integer>> tagsOfType = new HashMap<>();
  private final Map<Paradigm, Set<String>> seenForms = new HashMap<>();

  /** For each chain, the stems that it spelled by rule, and all its stems. */
  private final Map<List<String>, Set<String>> regular = new HashMap<>();

  private final Map<List<String>, Set<String>> all = new HashMap<>();

  Morphology(Supertags supertags) {
    this.supertags = supertags;
  }

  /** Learns from a form of a stem that was seen {@code count} times. */
  void observe(String stem, String form, int tag, int count) {
    List<String> chain = supertags.rules(tag);
    Inflection inflection = Inflection.of(chain);
    tagsOfType
        .computeIfAbsent(supertags.typeName(tag), type -> new LinkedHashMap<>())
        .merge(tag, count, Integer::sum);
    all.computeIfAbsent(chain, unused -> new HashSet<>()).add(stem);
    if (inflection.spell(stem).contains(form)) {
      regular.computeIfAbsent(chain, unused -> new HashSet<>()).add(stem);
    }
    if (inflection != Inflection.NONE && chain.size() == 1) {
      seenForms
          .computeIfAbsent(new Paradigm(stem, inflection), unused -> new LinkedHashSet<>())
          .add(form);
    }
  }

  /** Predicts the forms of a stem of a type. */
  void predict(String stem, String type, Sink sink) {
    Map<Integer, Integer> tags = tagsOfType.getOrDefault(type, Map.of());
    double total = tags.values().stream().mapToInt(Integer::intValue).sum();
    tags.forEach(
        (tag, count) -> {
          List<String> chain = supertags.rules(tag);
          if (count >= RAREST * total && isRegular(chain)) {
            Inflection inflection = Inflection.of(chain);
            Set<String> seen = seenForms.get(new Paradigm(stem, inflection));
            for (String form : seen == null ? inflection.spell(stem) : seen) {
              sink.accept(form, tag, count / total);
            }
          }
        });
  }

  /** Returns false for chains that add a prefix, or spell in a way of their own. */
  private boolean isRegular(List<String> chain) {
    return 2 * regular.getOrDefault(chain, Set.of()).size()
        >= all.getOrDefault(chain, Set.of()).size();
  }
}
