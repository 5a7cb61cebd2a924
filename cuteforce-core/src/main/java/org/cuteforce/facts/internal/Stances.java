package org.cuteforce.facts.internal;

import java.util.BitSet;
import java.util.Set;

/** Finds which predications of a graph are negated, asked, or under a modal. Immutable. */
final class Stances {
  private static final Set<String> NEGATIVE_QUANTIFIERS =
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

  private final BitSet negated = new BitSet();
  private final BitSet asked = new BitSet();
  private final BitSet modal = new BitSet();

  /** The instances that a negative quantifier binds, or that <i>nor</i> joins. */
  private final BitSet absent = new BitSet();

  /** The instances that a conjunction sets apart, as in <i>Kim, not Sandy</i>. */
  private final BitSet excluded = new BitSet();

  Stances(Graph graph) {
    for (int node = 0; node < graph.nodes.size(); node++) {
      if (graph.isNegation(node)) {
        for (int member : graph.members(graph.argument(node, "ARG1"))) {
          // A word of degree before an instance, as in "not everyone", is about its quantifier.
          (graph.predicate(node).endsWith("_deg") && !graph.isEvent(member) ? absent : negated)
              .flip(member);
        }
      } else if (CONTRASTS.contains(graph.predicate(node))) {
        for (int member : graph.members(graph.argument(node, "ARG2"))) {
          (graph.isEvent(member) ? negated : excluded).flip(member);
        }
      } else if (graph.isRelation(node) && graph.lemma(node).equals("without")) {
        graph.members(graph.argument(node, "ARG2")).stream()
            .filter(graph::isEvent)
            .forEach(negated::flip);
      } else if (graph.predicate(node).equals("ne_x")) { // a tag question
        graph.members(graph.argument(node, "ARG1")).forEach(asked::set);
      } else if (graph.isModal(node)) {
        graph.members(graph.argument(node, "ARG1")).forEach(modal::set);
      } else if (graph.predicate(node).equals("_nor_c")) {
        graph.members(node).forEach(graph.isEvent(node) ? negated::set : absent::set);
      } else if (NEGATIVE_QUANTIFIERS.contains(graph.predicate(node))) {
        graph.members(graph.argument(node, "ARG0")).forEach(absent::set);
      }
      if (graph.property(node, "SF").equals("ques")) {
        graph.members(node).forEach(asked::set);
      }
    }
    for (int node = 0; node < graph.nodes.size() && !absent.isEmpty(); node++) {
      // What describes the instance itself, as in "no red car", is not denied.
      for (String role : FactFinder.ROLES) {
        for (int member : graph.members(graph.argument(node, role))) {
          if (absent.get(member) && graph.isContent(node) && !graph.sharesLabel(node, member)) {
            negated.set(node);
          }
        }
      }
    }
  }

  boolean isNegated(int node) {
    return negated.get(node);
  }

  /** Returns whether there is no such instance, as in <i>with no help</i>. */
  boolean isAbsent(int node) {
    return absent.get(node);
  }

  /** Returns whether what is said of an instance's fellow conjunct is denied of it. */
  boolean isExcluded(int node) {
    return excluded.get(node);
  }

  boolean isAsked(int node) {
    return asked.get(node);
  }

  boolean isModal(int node) {
    return modal.get(node);
  }
}
