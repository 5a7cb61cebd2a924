package org.cuteforce.format;

import java.util.List;
import org.cuteforce.format.internal.Characters;
import org.cuteforce.syntax.OverlayNode;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.syntax.Verdict;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;

/**
 * Draws an overlay tree for a terminal, as the paper's Figure 1 does: a star marks a head, and a
 * number in brackets is a score. A phrase of tokens that no test scored takes one line.
 */
final class OverlayOutline {
  private final Sentence sentence;
  private final boolean explained;
  private final StringBuilder out;

  private OverlayOutline(Sentence sentence, boolean explained, StringBuilder out) {
    this.sentence = sentence;
    this.explained = explained;
    this.out = out;
  }

  /** Appends the sentence, its tree and an empty line; nothing for a blank sentence. */
  static void write(OverlayTree tree, boolean explained, StringBuilder out) {
    if (!tree.root().children().isEmpty()) {
      String text = tree.sentence().text();
      Characters.appendDisplayed(text, 0, text.length(), ' ', out);
      new OverlayOutline(tree.sentence(), explained, out.append('\n')).node(tree.root(), "");
      out.append('\n');
    }
  }

  private void node(OverlayNode node, String margin) {
    boolean head = node.function().equals("HEAD");
    node.category().chars().forEach(c -> out.append(Characters.printable((char) c)));
    out.append(head ? "*" : node.function().isEmpty() ? "" : " " + node.function());
    out.append(node.score() == 0 ? "" : " (" + node.score() + ")");
    boolean flat =
        !node.function().isEmpty()
            && node.children().stream().allMatch(c -> c.isToken() && c.verdicts().isEmpty());
    if (flat) {
      List<Token> tokens = sentence.tokens();
      int end = tokens.get(node.to() - 1).end();
      Characters.appendDisplayed(
          sentence.text(), tokens.get(node.from()).begin(), end, ' ', out.append("  "));
    }
    for (Verdict verdict : node.verdicts()) {
      out.append(verdict.score() > 0 ? "  +1" : "  -1");
      out.append(explained ? " " + verdict.test() + " [" + verdict.block() + "]" : "");
    }
    out.append('\n');
    for (int i = 0; !flat && i < node.children().size(); i++) {
      boolean last = i == node.children().size() - 1;
      out.append(margin).append(last ? "└─ " : "├─ ");
      node(node.children().get(i), margin + (last ? "   " : "│  "));
    }
  }
}
