package org.cuteforce.overlay.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.overlay.internal.atn.Arc;
import org.cuteforce.syntax.OverlayNode;
import org.cuteforce.syntax.Verdict;

/** A node while its tree is being built. */
final class Draft {
  final String category;
  final List<Draft> children;
  final List<Verdict> verdicts = new ArrayList<>(0);
  String function = Arc.HEAD;

  /** The tokens, which grow when punctuation is put in. */
  int from;

  int to;

  private Draft(String category, int from, int to, List<Draft> children) {
    this.category = category;
    this.from = from;
    this.to = to;
    this.children = children;
  }

  static Draft token(String tag, int token, String function) {
    Draft draft = new Draft(tag, token, token + 1, List.of());
    draft.function = function;
    return draft;
  }

  static Draft phrase(String category, List<Draft> children) {
    int to = children.get(children.size() - 1).to;
    return new Draft(category, children.get(0).from, to, new ArrayList<>(children));
  }

  /** Returns which of some siblings is the head: the last that says so, or else the first. */
  static int headOf(List<Draft> siblings) {
    int head = siblings.size() - 1;
    while (head > 0 && !siblings.get(head).function.equals(Arc.HEAD)) {
      head--;
    }
    return head;
  }

  OverlayNode finish() {
    List<OverlayNode> nodes = new ArrayList<>(children.size());
    int score = 0;
    for (Draft child : children) {
      OverlayNode node = child.finish();
      nodes.add(node);
      score += node.total();
    }
    int head = nodes.isEmpty() ? from : nodes.get(headOf(children)).head();
    return new OverlayNode(category, function, from, to, head, score, verdicts, nodes);
  }
}
