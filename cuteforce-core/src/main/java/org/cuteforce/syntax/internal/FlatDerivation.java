package org.cuteforce.syntax.internal;

import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;

/**
 * The nodes of a derivation numbered in preorder, so that a loop can do the work of recursion at
 * any depth: counting up meets mothers first, and counting down meets daughters first. A phrase's
 * first daughter is the node after it. Immutable.
 */
public final class FlatDerivation {
  /** The mother of a node at the top. */
  public static final int NONE = -1;

  private final Node[] nodes;
  private final int[] mothers;
  private final int[] ends;

  /** Numbers the nodes of a derivation. */
  public FlatDerivation(Derivation derivation) {
    nodes = derivation.preorder().toArray(new Node[0]);
    mothers = new int[nodes.length];
    ends = new int[nodes.length];
    for (int node = nodes.length - 1; node >= 0; node--) {
      mothers[node] = NONE;
      ends[node] = node + 1;
      int daughters = nodes[node] instanceof Phrase phrase ? phrase.daughters().size() : 0;
      for (int i = 0; i < daughters; i++) {
        mothers[ends[node]] = node;
        ends[node] = ends[ends[node]];
      }
    }
  }

  /** Returns the number of nodes. */
  public int size() {
    return nodes.length;
  }

  /** Returns the node with a number. */
  public Node node(int node) {
    return nodes[node];
  }

  /** Returns a node's mother, or {@link #NONE}. */
  public int mother(int node) {
    return mothers[node];
  }

  /** Returns the number after a node's last descendant, which is its right sister if it has one. */
  public int end(int node) {
    return ends[node];
  }

  /** Returns whether a node is a phrase with two daughters. */
  public boolean isBinary(int node) {
    return ends[node] > node + 1 && ends[node + 1] < ends[node];
  }

  /** Returns the head daughter of a phrase. */
  public int head(int phrase) {
    return ((Phrase) nodes[phrase]).head() == 0 ? phrase + 1 : ends[phrase + 1];
  }

  /** Returns the daughter of a binary phrase that is not its head. */
  public int nonHead(int phrase) {
    return ((Phrase) nodes[phrase]).head() == 0 ? ends[phrase + 1] : phrase + 1;
  }

  /** Returns whether a node is the head among two sisters. */
  public boolean isHeadOfTwo(int node) {
    int mother = mothers[node];
    return mother != NONE && isBinary(mother) && head(mother) == node;
  }

  /** Returns how many phrases end with a leaf. */
  public int closedBy(int leaf) {
    int count = 0;
    for (int i = mothers[leaf]; i != NONE && ends[i] == leaf + 1; i = mothers[i]) {
      count++;
    }
    return count;
  }
}
