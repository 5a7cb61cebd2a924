package org.cuteforce.parse.internal;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;

/**
 * Turns a configuration into a derivation. Immutable.
 *
 * @param unit what scores are multiplied by
 * @param mode what the derivations name as theirs
 */
public record DerivationBuilder(Grammar grammar, Roots roots, float unit, String mode) {
  /** Returns the tree of an accepted state, or else the state's edges as fragments. */
  public Derivation build(Configuration last) {
    String root = last.isAccepted() ? roots.of(last.passive()) : Derivation.FRAGMENTS;
    return new Derivation(
        root, replay(last), Math.round(last.score() * (double) unit), mode, false, null);
  }

  /** Follows the states from the first one on, which needs no recursion however deep the tree. */
  private List<Node> replay(Configuration last) {
    Rules rules = grammar.rules();
    List<Node> stack = new ArrayList<>();
    for (Configuration state : last.path()) {
      Edge edge = state.passive();
      int top = stack.size() - 1;
      switch (Transition.kind(state.transition())) {
        case ACTIVE -> stack.add(grammar.supertags().item(edge.head, edge.reading));
        case UNIT -> stack.set(top, Phrase.of(rules.name(edge.rule), stack.get(top)));
        case PASSIVE -> {
          Node right = stack.remove(top);
          int head = rules.has(edge.rule, Rules.HEAD_RIGHT) ? 1 : 0;
          stack.set(top - 1, Phrase.of(rules.name(edge.rule), stack.get(top - 1), right, head));
        }
        case ACCEPT -> {}
      }
    }
    return stack;
  }
}
