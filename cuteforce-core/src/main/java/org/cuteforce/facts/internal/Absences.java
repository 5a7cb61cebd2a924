package org.cuteforce.facts.internal;

import static org.cuteforce.facts.internal.Graph.NONE;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Finds the instances of which a predicate is denied: <i>no fever</i>, <i>nobody</i>, <i>neither
 * Kim nor Sandy</i>, <i>tea instead of coffee</i>. Each answer is the node of the word that denies,
 * or {@link Graph#NONE}. Not thread-safe.
 */
final class Absences {
  private static final Set<String> QUANTIFIERS =
      Set.of("_no_q", "_neither_q", "_no+more_q", "_not+all_q");

  /** These deny their second conjunct. */
  private static final Set<String> CONTRASTS =
      Set.of(
          "_not_c",
          "_and+not_c",
          "_but+not_c",
          "_but_c_not",
          "_though+not_c",
          "_instead+of_c",
          "_rather+than_c",
          "_except_c");

  private final Graph graph;
  private final int[] absent;
  private final int[] excluded;
  private final Map<Integer, Integer> wholly = new HashMap<>();

  Absences(Graph graph, Markers markers) {
    this.graph = graph;
    absent = Graph.none(graph.size());
    excluded = Graph.none(graph.size());
    for (int node = 0; node < graph.size(); node++) {
      int quantifier = graph.quantifier(node);
      if (quantifier != NONE
          && QUANTIFIERS.contains(graph.predicate(quantifier))
          && !isLimit(quantifier)) {
        mark(absent, node, quantifier);
      } else if (graph.predicate(node).equals("_nor_c")) {
        mark(absent, node, node);
      } else if (isContrast(node)) {
        mark(excluded, graph.argument(node, 2), node);
      } else if (graph.isNegation(node)
          && !graph.isScopal(node, 1)
          && !markers.isFocusing(graph.place(node))) {
        // A word of degree before an instance, as in "not everyone", is about its quantifier.
        mark(absent, graph.argument(node, 1), node);
      }
    }
  }

  /** <i>No more than ten</i> and <i>nothing but praise</i> deny nothing. */
  private boolean isLimit(int quantifier) {
    int place = graph.place(quantifier);
    return graph.words.form(place + 2).equals("than")
        || (graph.words.form(place).equals("nothing") && graph.words.form(place + 1).equals("but"));
  }

  private void mark(int[] marks, int node, int word) {
    if (node != NONE && graph.isInstance(node)) {
      marks[node] = word;
      for (int member : graph.members(node)) {
        marks[member] = word;
      }
    }
  }

  boolean isContrast(int node) {
    return graph.isConjunction(node) && CONTRASTS.contains(graph.predicate(node));
  }

  /** Returns what says that there is no such instance. */
  int of(int instance) {
    return absent[instance];
  }

  /** Returns what denies of an instance that which is said of its fellow conjunct. */
  int exclusion(int instance) {
    return excluded[instance];
  }

  /** Returns what says that there is none of an argument's conjuncts. */
  int ofAll(int argument) {
    if (argument == NONE || !graph.isInstance(argument)) {
      return NONE;
    } else if (!graph.isConjunction(argument) || absent[argument] != NONE) {
      return absent[argument];
    }
    return wholly.computeIfAbsent(argument, this::ofConjuncts);
  }

  /** In <i>no fever, cough or rash</i>, the first word denies all. */
  private int ofConjuncts(int conjunction) {
    int first = graph.first(conjunction);
    int last = conjunction;
    for (int steps = 0;
        steps < graph.size()
            && graph.argument(last, 2) != NONE
            && graph.isConjunction(graph.argument(last, 2));
        steps++) {
      last = graph.argument(last, 2);
    }
    boolean all =
        graph.lemma(last).equals("or")
            || graph.members(conjunction).stream().allMatch(member -> absent[member] != NONE);
    return first != NONE && all ? absent[first] : NONE;
  }
}
