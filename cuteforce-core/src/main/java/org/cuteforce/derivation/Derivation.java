package org.cuteforce.derivation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cuteforce.mrs.Mrs;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of one sentence: a spanning tree under a root condition, or a row of fragments that
 * together hold every word. Immutable.
 *
 * @param root the root condition, such as {@code root_strict}, or {@link #FRAGMENTS}
 * @param nodes the one spanning tree, or the fragments in order; none for a blank sentence
 * @param score the model's score, comparable only among analyses of one sentence in one mode
 * @param mode what made it: the parser's settings, or {@code gold}
 * @param validated whether the tree was unified with a grammar, and met its root condition; false
 *     also if no grammar was asked, as for a tree from a treebank
 * @param mrs its semantics, or null if there is none; the offsets count as those of the nodes do
 */
public record Derivation(
    String root,
    List<Node> nodes,
    double score,
    String mode,
    boolean validated,
    @Nullable Mrs mrs) {
  /** The root of a derivation that has no spanning tree. */
  public static final String FRAGMENTS = "fragments";

  /** Checks that a root condition has exactly one tree, and that fragments are not validated. */
  public Derivation {
    nodes = List.copyOf(nodes);
    if (!root.equals(FRAGMENTS) && nodes.size() != 1) {
      throw new IllegalArgumentException(root + " needs one tree, not " + nodes.size());
    }
    if (validated && root.equals(FRAGMENTS)) {
      throw new IllegalArgumentException("fragments meet no root condition, so none are validated");
    }
  }

  /** Returns this derivation with other semantics, or with none. */
  public Derivation withMrs(@Nullable Mrs semantics) {
    return new Derivation(root, nodes, score, mode, validated, semantics);
  }

  /** Returns whether one tree spans the sentence. */
  public boolean isSpanning() {
    return !root.equals(FRAGMENTS);
  }

  /** Returns all nodes, left to right, each before its daughters. It needs no deep stack. */
  public List<Node> preorder() {
    List<Node> all = new ArrayList<>(64);
    Deque<Node> pending = new ArrayDeque<>(nodes);
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      all.add(node);
      if (node instanceof Phrase phrase) {
        for (int i = phrase.daughters().size() - 1; i >= 0; i--) {
          pending.push(phrase.daughters().get(i));
        }
      }
    }
    return all;
  }

  /** Returns the leaves, left to right. */
  public List<LexicalItem> items() {
    List<LexicalItem> items = new ArrayList<>();
    for (Node node : preorder()) {
      if (node instanceof LexicalItem item) {
        items.add(item);
      }
    }
    return items;
  }
}
