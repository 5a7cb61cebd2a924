package org.cuteforce.derivation;

import java.util.List;

/**
 * A construction applied to one or two daughters. Immutable.
 *
 * @param begin where the first daughter begins
 * @param end where the last daughter ends
 * @param rule the construction, such as {@code hd-cmp_u_c}
 * @param daughters the daughters, left to right
 * @param head the index of the head daughter
 */
public record Phrase(int begin, int end, String rule, List<Node> daughters, int head)
    implements Node {
  /** Checks that the head is a daughter, and that the span is that of the daughters. */
  public Phrase {
    daughters = List.copyOf(daughters);
    if (daughters.size() > 2 || head < 0 || head >= daughters.size()) {
      throw new IllegalArgumentException(
          rule + " has " + daughters.size() + " daughters and its head at " + head);
    }
    if (begin != daughters.get(0).begin() || end != daughters.get(daughters.size() - 1).end()) {
      throw new IllegalArgumentException(rule + " does not span its daughters");
    }
  }

  /** Returns a unary phrase. */
  public static Phrase of(String rule, Node daughter) {
    return new Phrase(daughter.begin(), daughter.end(), rule, List.of(daughter), 0);
  }

  /** Returns a binary phrase whose head is the left (0) or the right (1) daughter. */
  public static Phrase of(String rule, Node left, Node right, int head) {
    return new Phrase(left.begin(), right.end(), rule, List.of(left, right), head);
  }

  /** Returns the head daughter. */
  public Node headDaughter() {
    return daughters.get(head);
  }
}
