package org.cuteforce.syntax.internal;

import java.util.Arrays;
import java.util.List;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.syntax.Dependency;

/** Reads a dependency tree over tokens off the heads of a derivation. Thread-safe. */
public final class RuleDependencies {
  private static final int NO_TOKEN = -1;

  private final FlatDerivation tree;
  private final int[] heads;
  private final String[] labels;
  private final String[] types;

  /** For each node, the token that stands for it. */
  private final int[] headTokens;

  private RuleDependencies(FlatDerivation tree, int tokens) {
    this.tree = tree;
    heads = new int[tokens];
    labels = new String[tokens];
    types = new String[tokens];
    headTokens = new int[tree.size()];
    Arrays.fill(heads, NO_TOKEN);
    Arrays.fill(types, "");
  }

  /**
   * Returns one dependency for each token. They always form a tree. The later tokens of a lexical
   * item depend on its first, and fragments depend on the longest of them.
   */
  public static List<Dependency> of(Analysis analysis) {
    FlatDerivation tree = new FlatDerivation(analysis.derivation());
    RuleDependencies dependencies = new RuleDependencies(tree, analysis.posTags().size());
    dependencies.attach(new TokenAlignment(tree, analysis.sentence().tokens()));
    return dependencies.underOneRoot();
  }

  private void attach(TokenAlignment alignment) {
    for (int node = tree.size() - 1; node >= 0; node--) {
      if (tree.node(node) instanceof LexicalItem item) {
        int first = alignment.begin(node);
        headTokens[node] = first < alignment.end(node) ? first : NO_TOKEN;
        Arrays.fill(types, first, alignment.end(node), item.type());
        for (int token = first + 1; token < alignment.end(node); token++) {
          link(token, first, "mwe");
        }
      } else {
        int head = headTokens[tree.head(node)];
        int other = tree.isBinary(node) ? headTokens[tree.nonHead(node)] : NO_TOKEN;
        headTokens[node] = head == NO_TOKEN ? other : head;
        if (head != NO_TOKEN && other != NO_TOKEN) {
          link(other, head, ((Phrase) tree.node(node)).rule());
        }
      }
    }
  }

  private void link(int token, int head, String label) {
    heads[token] = head;
    labels[token] = label;
  }

  private List<Dependency> underOneRoot() {
    int root = root();
    Dependency[] result = new Dependency[heads.length];
    for (int token = 0; token < heads.length; token++) {
      if (token == root) {
        link(token, Dependency.ROOT, "root");
      } else if (heads[token] == NO_TOKEN) {
        link(token, root, Derivation.FRAGMENTS);
      }
      result[token] = new Dependency(heads[token], labels[token], types[token]);
    }
    return List.of(result);
  }

  private int root() {
    int root = 0;
    int most = 0;
    for (int top = 0; top < tree.size(); top = tree.end(top)) {
      int leaves = 0;
      for (int node = top; node < tree.end(top); node++) {
        leaves += tree.node(node) instanceof LexicalItem ? 1 : 0;
      }
      if (headTokens[top] != NO_TOKEN && leaves > most) {
        most = leaves;
        root = headTokens[top];
      }
    }
    return root;
  }
}
