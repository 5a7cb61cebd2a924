package org.cuteforce.syntax;

import java.util.List;

/**
 * A constituent of an overlay tree, or a token. Immutable.
 *
 * @param category such as {@code NP}; for a token, the POS tag of the reading that was chosen
 * @param function its syntactic function in its parent, such as {@code SUBJ} or {@code HEAD}
 * @param from its first token
 * @param to the token after its last
 * @param head the token that is its lexical head
 * @param score its score without context: the sum of its children's scores and verdicts
 * @param verdicts what the tests made of it in its parent. There are several only where networks
 *     without a node of their own lie between the two.
 * @param children none for a token
 */
public record OverlayNode(
    String category,
    String function,
    int from,
    int to,
    int head,
    int score,
    List<Verdict> verdicts,
    List<OverlayNode> children) {

  /** Copies the lists. */
  public OverlayNode {
    verdicts = List.copyOf(verdicts);
    children = List.copyOf(children);
  }

  /** Returns whether this is a token. */
  public boolean isToken() {
    return children.isEmpty() && to == from + 1;
  }

  /** Returns what this adds to its parent's score. */
  public int total() {
    int total = score;
    for (Verdict verdict : verdicts) {
      total += verdict.score();
    }
    return total;
  }
}
