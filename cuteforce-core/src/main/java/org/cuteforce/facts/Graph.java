package org.cuteforce.facts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.mrs.Referents;
import org.cuteforce.mrs.Variable;

/**
 * An MRS as facts see it: which predications are content, and which only operate on others.
 * Immutable.
 */
final class Graph {
  static final int NONE = Referents.NONE;

  private static final Set<String> NEGATIONS = Set.of("neg", "_never_a_1", "_not_x_deg");

  /** Abstract predicates that do a preposition's work, with the names of their roles. */
  private static final Map<String, String> RELATIONS =
      Map.of(
          "poss",
          "of",
          "loc_nonsp",
          "at",
          "of_p",
          "of",
          "with_p",
          "with",
          "temp_loc_x",
          "at",
          "unspec_manner",
          "by");

  final List<Predication> nodes;
  private final Referents referents;
  private final char[] categories;

  Graph(Mrs mrs) {
    nodes = mrs.predications();
    referents = new Referents(mrs);
    categories = new char[nodes.size()];
    for (int i = 0; i < categories.length; i++) {
      categories[i] = categoryOf(nodes.get(i).predicate());
    }
  }

  private static char categoryOf(String predicate) {
    int end = predicate.startsWith("_") ? predicate.indexOf('_', 1) : -1;
    if (end > 0 && end + 1 < predicate.length()) {
      return predicate.charAt(end + 1);
    }
    return RELATIONS.containsKey(predicate) ? 'p' : predicate.equals("implicit_conj") ? 'c' : ' ';
  }

  String predicate(int node) {
    return nodes.get(node).predicate();
  }

  /** Returns the node that a role leads to, or {@link #NONE}. */
  int argument(int node, String role) {
    return referents.of(nodes.get(node).arguments().get(role));
  }

  boolean isScopal(int node, String role) {
    Variable value = nodes.get(node).arguments().get(role);
    return value != null && value.sort().equals("h");
  }

  boolean isNegation(int node) {
    return NEGATIONS.contains(predicate(node));
  }

  boolean isModal(int node) {
    return categories[node] == 'v' && predicate(node).endsWith("modal");
  }

  boolean isConjunction(int node) {
    return categories[node] == 'c';
  }

  /** Returns whether a node ties its second argument to its first, as a preposition does. */
  boolean isRelation(int node) {
    return categories[node] == 'p' || categories[node] == 'x';
  }

  boolean isContent(int node) {
    return "nvau".indexOf(categories[node]) >= 0 && !isModal(node) && !isNegation(node);
  }

  /**
   * Returns whether a node only says something about its first argument, as <i>not</i> and
   * <i>probably</i> do.
   */
  boolean isOperator(int node) {
    boolean isAdverb =
        categories[node] == 'a'
            && nodes.get(node).arguments().size() == 2
            && !property(node, "TENSE").matches("pres|past|fut");
    return isNegation(node)
        || isModal(node)
        || predicate(node).equals("nominalization")
        || (isScopal(node, "ARG1")
            && (isAdverb || isRelation(node) || predicate(node).equals("subord")));
  }

  String property(int node, String name) {
    Variable own = Referents.introducedBy(nodes.get(node));
    return own == null ? "" : own.properties().getOrDefault(name, "");
  }

  boolean isEvent(int node) {
    Variable own = Referents.introducedBy(nodes.get(node));
    return own != null && own.sort().equals("e");
  }

  /** Returns a node's lemma; nothing for an abstract predicate. */
  String lemma(int node) {
    String predicate = predicate(node);
    int end = predicate.startsWith("_") ? predicate.indexOf('_', 1) : -1;
    if (end < 0) {
      return RELATIONS.getOrDefault(predicate, "");
    }
    int tag = categories[node] == 'u' ? predicate.lastIndexOf('/', end) : -1;
    return predicate.substring(1, tag > 1 ? tag : end).replace('+', ' ');
  }

  /** Returns what a node stands for: its conjuncts, and what lies under operators. */
  List<Integer> members(int start) {
    List<Integer> members = new ArrayList<>(1);
    Set<Integer> seen = new HashSet<>();
    for (Deque<Integer> pending = new ArrayDeque<>(List.of(start)); !pending.isEmpty(); ) {
      int node = pending.pop();
      if (node == NONE || !seen.add(node)) {
        continue;
      }
      if (isConjunction(node)) {
        pending.push(argument(node, "ARG2"));
        pending.push(argument(node, "ARG1"));
      } else if (isOperator(node) && argument(node, "ARG1") != NONE) {
        pending.push(argument(node, "ARG1"));
      } else {
        members.add(node);
      }
    }
    return members;
  }
}
