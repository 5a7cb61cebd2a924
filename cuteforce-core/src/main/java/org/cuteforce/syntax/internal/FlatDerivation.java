package org.cuteforce.syntax.internal;

import java.util.Arrays;
import java.util.List;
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

  private Node[] nodes = new Node[64];
  private int[] mothers = new int[64];
  private final int[] ends;
  private int size;

  /** Numbers the nodes of a derivation. */
  public FlatDerivation(Derivation derivation) {
    for (Node top : derivation.nodes()) {
      addTree(top);
    }
    ends = new int[size];
    for (int i = size - 1; i >= 0; i--) {
      ends[i] = Math.max(ends[i], i + 1);
      if (mothers[i] != NONE) {
        ends[mothers[i]] = Math.max(ends[mothers[i]], ends[i]);
      }
    }
  }

  private void addTree(Node top) {
    int current = add(top, NONE);
    while (true) {
      while (nodes[current] instanceof Phrase phrase) {
        current = add(phrase.daughters().get(0), current);
      }
      while (mothers[current] != NONE && !awaitsSister(current)) {
        current = mothers[current];
      }
      int mother = mothers[current];
      if (mother == NONE) {
        return;
      }
      current = add(daughters(mother).get(1), mother);
    }
  }

  private boolean awaitsSister(int node) {
    return node == mothers[node] + 1 && daughters(mothers[node]).size() == 2;
  }

  private List<Node> daughters(int phrase) {
    return ((Phrase) nodes[phrase]).daughters();
  }

  private int add(Node node, int mother) {
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size);
      mothers = Arrays.copyOf(mothers, 2 * size);
    }
    nodes[size] = node;
    mothers[size] = mother;
    return size++;
  }

  /** Returns the number of nodes. */
  public int size() {
    return size;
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
