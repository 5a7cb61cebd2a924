package org.cuteforce.facts.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuteforce.mrs.Constraint;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.mrs.Variable;
import org.jspecify.annotations.Nullable;

/**
 * An MRS as facts see it: its predications are nodes, and their arguments lead to nodes. A handle
 * leads to the head of its scope, which is the conjunction if the scope has conjuncts. Roles are
 * numbers: 1 is {@code ARG1}. Not thread-safe.
 */
final class Graph {
  static final int NONE = -1;

  /** How many clauses deep a gap is looked for. */
  private static final int MAX_GAP_DEPTH = 4;

  static final List<String> ROLES = List.of("ARG1", "ARG2", "ARG3", "ARG4");

  private static final Set<String> TENSES = Set.of("pres", "past", "fut");

  final List<Predication> nodes;
  final Words words;
  private final Predicate[] predicates;
  private final @Nullable Variable[] own;
  private final int[] arguments;
  private final BitSet scopal = new BitSet();

  /** For each node, what the rules ask about most. */
  private final boolean[] spoken;

  private final boolean[] tensed;

  /** For each node, the first node that has its label. */
  private final int[] scopes;

  private final int[] heads;
  private final int[] quantifiers;

  /** For each node, a list of those whose {@code ARG1} it is. */
  private final int[] firstDependents;

  private final int[] nextDependents;
  private final Map<Integer, List<Integer>> members = new HashMap<>();

  Graph(Mrs mrs, Words words) {
    this.words = words;
    nodes = mrs.predications();
    int size = nodes.size();
    predicates = new Predicate[size];
    own = new Variable[size];
    scopes = new int[size];
    spoken = new boolean[size];
    tensed = new boolean[size];
    arguments = none(ROLES.size() * size);
    heads = none(size);
    quantifiers = none(size);
    firstDependents = none(size);
    nextDependents = none(size);
    Map<Integer, Integer> owners = new HashMap<>();
    Map<Integer, Integer> labels = new HashMap<>();
    for (int node = 0; node < size; node++) {
      Predication predication = nodes.get(node);
      predicates[node] = Predicate.of(predication, words);
      Integer first = labels.putIfAbsent(predication.label().id(), node);
      scopes[node] = first == null ? node : first;
      Variable variable = predication.isQuantifier() ? null : predication.arguments().get("ARG0");
      own[node] = variable;
      tensed[node] = isEvent(node) && TENSES.contains(property(node, "TENSE"));
      spoken[node] =
          begin(node) < end(node)
              && end(node) <= words.text.length()
              && !(isInstance(node) && property(node, "PT").equals("zero"))
              && !predicate(node).equals("unknown");
      if (variable != null) {
        owners.putIfAbsent(variable.id(), node);
      }
    }
    for (Constraint constraint : mrs.handleConstraints()) {
      labels.putIfAbsent(
          constraint.left().id(), labels.getOrDefault(constraint.right().id(), NONE));
    }
    link(owners, labels);
    findHeads();
    resolve();
  }

  /** Returns an array in which no place leads anywhere. */
  static int[] none(int size) {
    int[] array = new int[size];
    Arrays.fill(array, NONE);
    return array;
  }

  private static int slot(int node, int role) {
    return ROLES.size() * node + role - 1;
  }

  private void link(Map<Integer, Integer> owners, Map<Integer, Integer> labels) {
    for (int node = 0; node < size(); node++) {
      Map<String, Variable> variables = nodes.get(node).arguments();
      Variable bound = own[node] == null ? variables.get("ARG0") : null;
      if (bound != null && owners.containsKey(bound.id())) {
        quantifiers[owners.get(bound.id())] = node;
      }
      for (int role = 1;
          role <= ROLES.size() && bound == null && kind(node) != Kind.MISREAD_VERB;
          role++) {
        Variable value = variables.get(ROLES.get(role - 1));
        if (value != null) {
          boolean isHandle = value.sort().equals("h");
          scopal.set(slot(node, role), isHandle);
          int target = (isHandle ? labels : owners).getOrDefault(value.id(), NONE);
          arguments[slot(node, role)] = target == node ? NONE : target;
        }
      }
    }
  }

  private void findHeads() {
    BitSet conjuncts = new BitSet();
    for (int node = 0; node < size(); node++) {
      for (int role = 1; role <= 2 && isConjunction(node); role++) {
        int conjunct = argument(node, role);
        if (conjunct != NONE && !isScopal(node, role) && sharesLabel(node, conjunct)) {
          conjuncts.set(conjunct);
        }
      }
    }
    int[] best = none(size());
    for (int node = 0; node < size(); node++) {
      int rank = conjuncts.get(node) || isModifier(node) ? 0 : rank(node);
      if (rank > best[scopes[node]]) {
        best[scopes[node]] = rank;
        heads[scopes[node]] = node;
      }
    }
  }

  private int rank(int node) {
    if (isInstance(node)) {
      return 6;
    } else if (isConjunction(node)) {
      return 5;
    } else if (isTensed(node) || isScopal(node, 1)) {
      return 4;
    }
    return isContent(node) ? 3 : predicate(node).equals("unknown") ? 1 : 2;
  }

  /** Leads each handle to the head of its scope, and what leads to a prefix on to its word. */
  private void resolve() {
    for (int slot = 0; slot < arguments.length; slot++) {
      if (scopal.get(slot) && arguments[slot] != NONE) {
        arguments[slot] = heads[arguments[slot]];
      }
    }
    for (int slot = 0; slot < arguments.length; slot++) {
      int target = arguments[slot];
      if (target != NONE && kind(target) == Kind.PREFIX && !isScopal(target, 1)) {
        arguments[slot] = argument(target, 1);
      }
    }
    for (int node = size() - 1; node >= 0; node--) {
      int target = argument(node, 1);
      if (target != NONE && !isConjunction(node)) {
        nextDependents[node] = firstDependents[target];
        firstDependents[target] = node;
      }
    }
  }

  int size() {
    return predicates.length;
  }

  String predicate(int node) {
    return nodes.get(node).predicate();
  }

  /** Returns a node's lemma, without prefix or particle; nothing for an abstract predicate. */
  String lemma(int node) {
    return predicates[node].lemma();
  }

  String sense(int node) {
    return predicates[node].sense();
  }

  Kind kind(int node) {
    return predicates[node].kind();
  }

  int begin(int node) {
    return nodes.get(node).begin();
  }

  int end(int node) {
    return nodes.get(node).end();
  }

  /** Returns the place of a node's first token. */
  int place(int node) {
    return words.at(begin(node));
  }

  /** Returns the Penn tag of a node's last token. */
  String tag(int node) {
    return words.tag(words.at(end(node) - 1));
  }

  /** Returns a node's words in small letters. */
  String written(int node) {
    return hasWords(node) ? words.small(begin(node), end(node)) : "";
  }

  /** The unspoken subject of a command has no words, and nor has what a fragment leaves unsaid. */
  boolean hasWords(int node) {
    return spoken[node];
  }

  /** Returns the node that a role leads to, or {@link #NONE}. */
  int argument(int node, int role) {
    return arguments[slot(node, role)];
  }

  /** Returns whether a node has a role at all, be it filled or not. */
  boolean takes(int node, int role) {
    return nodes.get(node).arguments().containsKey(ROLES.get(role - 1));
  }

  boolean isScopal(int node, int role) {
    return scopal.get(slot(node, role));
  }

  /** Returns the head of a node's scope. */
  int head(int node) {
    return heads[scopes[node]];
  }

  /** Returns the quantifier of an instance, or {@link #NONE}. */
  int quantifier(int node) {
    return quantifiers[node];
  }

  /** Returns the first node, conjunctions aside, whose {@code ARG1} a node is, or {@link #NONE}. */
  int firstDependent(int node) {
    return firstDependents[node];
  }

  /** Returns the next node with the same {@code ARG1}, or {@link #NONE}. */
  int nextDependent(int dependent) {
    return nextDependents[dependent];
  }

  /** Returns whether two nodes are in one scope, as a noun and its adjective are. */
  boolean sharesLabel(int one, int other) {
    return scopes[one] == scopes[other];
  }

  /** Returns whether a node describes its first argument in that one's own scope. */
  boolean isModifier(int node) {
    int target = argument(node, 1);
    return target != NONE
        && !isScopal(node, 1)
        && !isConjunction(node)
        && !isInstance(node)
        && sharesLabel(node, target);
  }

  boolean isVerb(int node) {
    return kind(node) == Kind.VERB;
  }

  /** Returns whether the parser has made another word of what the tagger knows to be a verb. */
  boolean isMistakenVerb(int node) {
    String tag = kind(node) == Kind.NOUN ? tag(node) : "";
    return kind(node) == Kind.MISREAD_VERB
        || (tag.startsWith("VB") && !tag.equals("VBG") && !tag.equals("VBN"));
  }

  boolean isNegation(int node) {
    return kind(node) == Kind.NEGATION;
  }

  boolean isModal(int node) {
    return kind(node) == Kind.MODAL;
  }

  boolean isConjunction(int node) {
    return kind(node) == Kind.CONJUNCTION;
  }

  /** Returns whether a node ties its second argument to its first, as a preposition does. */
  boolean isRelation(int node) {
    return kind(node) == Kind.RELATION;
  }

  boolean isContent(int node) {
    return isVerb(node) || kind(node) == Kind.NOUN || kind(node) == Kind.ADJECTIVE;
  }

  /** Returns whether a node joins a clause to a main one, as <i>because</i> does. */
  boolean isSubordinator(int node) {
    return isScopal(node, 1)
        && takes(node, 2)
        && (isRelation(node) || predicate(node).equals("subord"));
  }

  /** Returns whether a node is an adverb, which the grammar does not tell from an adjective. */
  boolean isAdverb(int node) {
    if (kind(node) != Kind.ADJECTIVE) {
      return false;
    }
    int target = argument(node, 1);
    return isScopal(node, 1)
        ? tag(node).startsWith("RB") || !(isTensed(node) || tag(node).startsWith("JJ"))
        : target != NONE && isEvent(target);
  }

  /**
   * Returns whether a node only says something about its first argument, as <i>not</i> and
   * <i>probably</i> do.
   */
  boolean isOperator(int node) {
    return isNegation(node)
        || isModal(node)
        || kind(node) == Kind.NOMINALIZATION
        || (isScopal(node, 1)
            && (isAdverb(node)
                || isRelation(node)
                || isSubordinator(node)
                || kind(node) == Kind.PREFIX));
  }

  String property(int node, String name) {
    Variable variable = own[node];
    return variable == null ? "" : variable.properties().getOrDefault(name, "");
  }

  boolean isTensed(int node) {
    return tensed[node];
  }

  boolean isEvent(int node) {
    Variable variable = own[node];
    return variable != null && variable.sort().equals("e");
  }

  boolean isInstance(int node) {
    Variable variable = own[node];
    return variable != null && variable.sort().equals("x");
  }

  /** Returns the first of a node's {@link #members}, or {@link #NONE}. */
  int first(int node) {
    List<Integer> all = members(node);
    return all.isEmpty() ? NONE : all.get(0);
  }

  /** Returns what a node stands for: its conjuncts, and what lies under operators. */
  List<Integer> members(int node) {
    if (node == NONE) {
      return List.of();
    }
    return isConjunction(node) || isOperator(node)
        ? members.computeIfAbsent(node, this::collect)
        : List.of(node);
  }

  private List<Integer> collect(int start) {
    List<Integer> found = new ArrayList<>(2);
    BitSet seen = new BitSet();
    for (Deque<Integer> pending = new ArrayDeque<>(List.of(start)); !pending.isEmpty(); ) {
      int node = pending.pop();
      if (node == NONE || seen.get(node)) {
        continue;
      }
      seen.set(node);
      if (isConjunction(node)) {
        pending.push(argument(node, 2));
        pending.push(argument(node, 1));
      } else if (isOperator(node)) {
        pending.push(argument(node, 1));
      } else {
        found.add(node);
      }
    }
    return found;
  }

  /**
   * Returns whether a noun fills a gap in a verb's clause, as in <i>the report that I tried to
   * read</i>.
   */
  boolean lacks(int verb, int noun) {
    int clause = verb;
    for (int depth = 0; depth < MAX_GAP_DEPTH && clause != NONE; depth++) {
      int inner = NONE;
      for (int role = 1; role <= 3; role++) {
        int argument = argument(clause, role);
        if (argument == noun) {
          return true;
        } else if (argument != NONE && isScopal(clause, role)) {
          inner = first(argument);
        }
      }
      clause = inner;
    }
    return false;
  }
}
