package org.cuteforce.facts.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cuteforce.lemma.internal.Lemmatizer;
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

  private static final Set<String> NEGATIONS =
      Set.of(
          "neg", "_never_a_1", "_not_x_deg", "_no+longer_a_1", "_not+yet_a_1", "_not+as+yet_a_1");

  private static final Set<String> NUMBERS = Set.of("card", "times", "plus");

  private static final Set<String> PREPOSITIONS =
      Set.of("of to for on in with at about from as into against towards".split(" ", -1));

  /** Abstract predicates that do a preposition's work, with the names of their roles. */
  private static final Map<String, String> RELATIONS =
      Map.ofEntries(
          Map.entry("poss", "of"),
          Map.entry("of_p", "of"),
          Map.entry("with_p", "with"),
          Map.entry("loc_nonsp", "at"),
          Map.entry("temp_loc_x", "at"),
          Map.entry("unspec_manner", "by"),
          Map.entry("appos", "is"),
          Map.entry("more_comp", "than"),
          Map.entry("comp_equal", "as"),
          Map.entry("_more_x_comp", "than"),
          Map.entry("_less_x_comp", "than"));

  final List<Predication> nodes;
  private final Referents referents;
  private final char[] categories;

  /** From the instance of <i>more</i> to that of <i>than 200 firms</i>, which it counts. */
  private final Map<Integer, Integer> counted = new HashMap<>();

  /** The <i>more</i> of such a phrase, which is only a part of a number. */
  private final BitSet quantities = new BitSet();

  Graph(Mrs mrs) {
    nodes = mrs.predications();
    referents = new Referents(mrs);
    categories = new char[nodes.size()];
    for (int i = 0; i < categories.length; i++) {
      categories[i] = categoryOf(nodes.get(i).predicate());
    }
    findCounted();
  }

  private void findCounted() {
    BitSet numbered = new BitSet();
    for (int node = 0; node < nodes.size(); node++) {
      if (NUMBERS.contains(predicate(node)) && argument(node, "ARG1") != NONE) {
        numbered.set(argument(node, "ARG1"));
      }
    }
    for (int node = 0; node < nodes.size(); node++) {
      int amount = isRelation(node) && lemma(node).equals("than") ? argument(node, "ARG1") : NONE;
      int instance = amount == NONE ? NONE : argument(amount, "ARG1");
      int things = instance == NONE ? NONE : argument(node, "ARG2");
      if (things != NONE && numbered.get(things) && predicate(instance).equals("generic_entity")) {
        counted.put(instance, things);
        quantities.set(amount);
      }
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

  /** Returns whether two nodes are in one scope, as a noun and its adjective are. */
  boolean sharesLabel(int one, int other) {
    return nodes.get(one).label().equals(nodes.get(other).label());
  }

  boolean isNegation(int node) {
    return NEGATIONS.contains(predicate(node));
  }

  boolean isModal(int node) {
    return categories[node] == 'v' && sense(node).contains("modal");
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
    if (end < 0 || RELATIONS.containsKey(predicate)) {
      return RELATIONS.getOrDefault(predicate, "");
    }
    int tag = categories[node] == 'u' ? predicate.lastIndexOf('/', end) : -1;
    String form = predicate.substring(1, tag > 1 ? tag : end).replace('+', ' ');
    return tag > 1
        ? Lemmatizer.embedded()
            .lemma(form, predicate.substring(tag + 1, end).toUpperCase(Locale.ROOT))
        : form;
  }

  private String sense(int node) {
    return predicate(node).substring(predicate(node).lastIndexOf('_') + 1);
  }

  /** Returns the prepositions that may mark a noun's argument, the usual one first. */
  List<String> prepositions(int node) {
    return categories[node] == 'n'
        ? Stream.of(sense(node).split("-", -1)).filter(PREPOSITIONS::contains).toList()
        : List.of();
  }

  /** Returns whether a verb's argument is a preposition, as in <i>put it on the shelf</i>. */
  boolean isPlace(int verb, int argument) {
    return categories[verb] == 'v'
        && categories[argument] == 'p'
        && !property(argument, "TENSE").matches("pres|past|fut")
        && argument(argument, "ARG2") != NONE
        && argument(argument, "ARG1") != NONE
        && FactFinder.ROLES.stream()
            .anyMatch(role -> argument(verb, role) == argument(argument, "ARG1"));
  }

  boolean isQuantity(int node) {
    return quantities.get(node);
  }

  /** Returns the node whose word is the head of another's phrase. */
  int core(int node) {
    return counted.getOrDefault(node, node);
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
