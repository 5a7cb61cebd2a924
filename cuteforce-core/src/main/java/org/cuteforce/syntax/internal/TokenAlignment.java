package org.cuteforce.syntax.internal;

import java.util.List;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.text.Token;

/**
 * Deals a sentence's tokens out to the leaves of its derivation, in order, each to exactly one. A
 * token that several leaves share goes to the first that is not punctuation, so a leaf may get
 * none. A token that no leaf covers goes with the token before it. Immutable.
 */
public final class TokenAlignment {
  /** For each node, and for the end, how many tokens belong to the nodes before it. */
  private final int[] before;

  public TokenAlignment(FlatDerivation tree, List<Token> tokens) {
    before = new int[tree.size() + 1];
    int leaf = nextLeaf(tree, 0);
    int owner = leaf;
    for (int i = 0; i < tokens.size() && owner < tree.size(); i++) {
      Token token = tokens.get(i);
      while (leaf < tree.size() && tree.node(leaf).end() <= token.begin()) {
        leaf = nextLeaf(tree, leaf + 1);
      }
      if (leaf < tree.size() && tree.node(leaf).begin() < token.end()) {
        leaf = bestLeaf(tree, leaf, token);
        owner = leaf;
      }
      before[owner + 1]++;
    }
    for (int node = 0; node < tree.size(); node++) {
      before[node + 1] += before[node];
    }
  }

  private static int bestLeaf(FlatDerivation tree, int first, Token token) {
    int leaf = first;
    while (leaf < tree.size() && tree.node(leaf).begin() < token.end()) {
      if (!((LexicalItem) tree.node(leaf)).type().startsWith("pt_")) {
        return leaf;
      }
      leaf = nextLeaf(tree, leaf + 1);
    }
    return first;
  }

  private static int nextLeaf(FlatDerivation tree, int from) {
    int node = from;
    while (node < tree.size() && !(tree.node(node) instanceof LexicalItem)) {
      node++;
    }
    return node;
  }

  /** Returns the index of a leaf's first token. */
  public int begin(int leaf) {
    return before[leaf];
  }

  /** Returns the index after a leaf's last token. */
  public int end(int leaf) {
    return before[leaf + 1];
  }
}
