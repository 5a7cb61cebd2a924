package org.cuteforce.facts.internal;

import static org.cuteforce.facts.internal.Graph.NONE;

/**
 * The scope of a graph as a forest: each node hangs on the one that decides how it is meant. A
 * clause hangs on the word that embeds it, a conjunct on its conjunction, a modifier on what it
 * modifies, and a noun on what takes it as an argument. Immutable.
 */
final class Governors {
  /** The role of a node that is no argument of its governor. */
  static final int MODIFIES = 0;

  private final Graph graph;
  private final int[] governors;
  private final int[] roles;

  /** For a subordinate clause, which hangs on the main one, the conjunction between them. */
  private final int[] subordinators;

  Governors(Graph graph) {
    this.graph = graph;
    governors = Graph.none(graph.size());
    subordinators = Graph.none(graph.size());
    roles = new int[graph.size()];
    hangClauses();
    hangModifiers();
    hangConjuncts();
    hangInstances();
    cutCycles();
  }

  /** Returns what a node hangs on, or {@link Graph#NONE}. */
  int of(int node) {
    return governors[node];
  }

  /** Returns which argument of its governor a node is, or {@link #MODIFIES}. */
  int role(int node) {
    return roles[node];
  }

  /** Returns the conjunction that brings in a subordinate clause, or {@link Graph#NONE}. */
  int subordinator(int node) {
    return subordinators[node];
  }

  private void hang(int node, int governor, int role) {
    governors[node] = governor;
    roles[node] = role;
    subordinators[node] = NONE;
  }

  private void hangBeside(int node, int sister) {
    hang(node, governors[sister], roles[sister]);
    subordinators[node] = subordinators[sister];
  }

  private void hangClauses() {
    for (int node = 0; node < graph.size(); node++) {
      for (int role = 1; role <= Graph.ROLES.size(); role++) {
        int clause = graph.argument(node, role);
        if (clause == NONE || !graph.isScopal(node, role) || governors[clause] != NONE) {
          continue;
        }
        hang(clause, node, role);
        if (role == 2 && graph.isSubordinator(node)) {
          int main = nearestMember(graph.argument(node, 1), clause);
          governors[clause] = main == NONE ? node : main;
          subordinators[clause] = node;
        }
      }
    }
  }

  private int nearestMember(int main, int clause) {
    int nearest = NONE;
    for (int member : graph.members(main)) {
      if (nearest == NONE || graph.begin(member) < graph.begin(clause)) {
        nearest = member;
      }
    }
    return nearest;
  }

  private void hangModifiers() {
    for (int node = 0; node < graph.size(); node++) {
      int head = graph.head(node);
      int target = graph.argument(node, 1);
      boolean isOfAnEvent =
          target != NONE
              && !graph.isScopal(node, 1)
              && !graph.isConjunction(node)
              && graph.isEvent(target);
      if (head == node
          ? isOfAnEvent && governors[node] == NONE
          : isOfAnEvent || graph.isModifier(node)) {
        hang(node, target, MODIFIES);
      } else if (head != node && graph.isInstance(head)) {
        hang(node, head, MODIFIES);
      } else if (head != node) {
        hangBeside(node, head);
      }
    }
  }

  private void hangConjuncts() {
    for (int node = 0; node < graph.size(); node++) {
      if (!graph.isConjunction(node)) {
        continue;
      }
      int left = graph.argument(node, 1);
      int right = graph.argument(node, 2);
      for (int role = 1; role <= 2; role++) {
        int conjunct = graph.argument(node, role);
        if (conjunct != NONE && !graph.isScopal(node, role)) {
          hang(outermost(conjunct, node), node, role);
        }
      }
      if (left != NONE && right != NONE && graph.isEvent(node) && governors[right] == node) {
        mendScope(node, left, right);
      }
    }
  }

  /**
   * Returns a conjunct with the operators that are its own, as <i>not</i> in <i>but did not</i>.
   */
  private int outermost(int conjunct, int conjunction) {
    int node = conjunct;
    for (int steps = 0; steps < graph.size() && !graph.sharesLabel(node, conjunction); steps++) {
      int governor = governors[node];
      if (governor == NONE
          || graph.isConjunction(governor)
          || (graph.sharesLabel(governor, conjunction)
              && graph.isContent(governor)
              && !graph.isScopal(governor, 1))) {
        break;
      }
      node = governor;
    }
    return node;
  }

  /** The form of the second verb tells whether it shares the auxiliary of the first. */
  private void mendScope(int conjunction, int left, int right) {
    int verb = graph.first(right);
    if (verb == NONE || !graph.isVerb(verb) || !graph.isVerb(left)) {
      return;
    }
    String tag = graph.tag(verb);
    boolean isOr = graph.lemma(conjunction).equals("or");
    if (isAuxiliary(governors[left])
        && graph.argument(left, 1) == graph.argument(verb, 1)
        && (isOr || tag.equals("VB"))
        && tag.equals(graph.tag(left))
        && !graph.lemma(conjunction).equals("but")) {
      hangBeside(right, left);
    } else if (isAuxiliary(governors[conjunction])
        && !isOr
        && (tag.equals("VBZ") || tag.equals("VBD"))
        && graph.tag(left).equals("VB")) {
      int top = governors[conjunction];
      hangBeside(right, isAuxiliary(governors[top]) ? governors[top] : top);
    }
  }

  private boolean isAuxiliary(int node) {
    return node != NONE && (graph.isNegation(node) || graph.isModal(node));
  }

  private void hangInstances() {
    for (int node = 0; node < graph.size(); node++) {
      for (int role = 1; role <= Graph.ROLES.size(); role++) {
        int instance = graph.argument(node, role);
        if (instance != NONE
            && graph.isInstance(instance)
            && governors[instance] == NONE
            && !(role == 1 && graph.predicate(node).equals("appos"))
            && !describes(node, instance)) {
          hang(instance, node, role);
        }
      }
    }
  }

  /** Returns whether a node is in a modifier of an instance, such as its relative clause. */
  boolean describes(int start, int instance) {
    int node = start;
    for (int steps = 0; steps < graph.size() && node != NONE; steps++) {
      if (graph.sharesLabel(node, instance)) {
        return true;
      }
      node =
          graph.isInstance(node) && graph.kind(node) != Kind.NOMINALIZATION
              ? NONE
              : governors[node];
    }
    return false;
  }

  /** A predicted MRS may go round in a circle, where a walk upwards must end. */
  private void cutCycles() {
    int[] walks = Graph.none(graph.size());
    for (int start = 0; start < graph.size(); start++) {
      for (int node = start; node != NONE && walks[node] == NONE; node = governors[node]) {
        walks[node] = start;
        if (governors[node] != NONE && walks[governors[node]] == start) {
          hang(node, NONE, MODIFIES);
        }
      }
    }
  }
}
