package org.cuteforce.format.internal.draw;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.format.internal.Characters;
import org.cuteforce.format.internal.draw.Sketch.Tone;
import org.cuteforce.syntax.OverlayNode;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.syntax.Verdict;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;

/**
 * Turns an overlay tree into a drawing. As in the paper's Figure 1, a number in brackets is a
 * phrase's score. Above a label stand its function and what the tests made of it there.
 */
public final class OverlayDrawing {
  private OverlayDrawing() {}

  /** Returns the drawing of a sentence that is not blank. */
  public static Sketch of(OverlayTree tree) {
    Sketch root = of(tree.root(), tree.sentence());
    String outcome =
        tree.isFullParse()
            ? "\nParses with the best score: " + tree.bestParses()
            : "\nNo parse spans the sentence, so these are the pieces that were found.";
    Tone tone = tree.isFullParse() ? Tone.PHRASE : Tone.BAD;
    return new Sketch(root.label(), "", root.hover() + outcome, tone, 0, root.children());
  }

  private static Sketch of(OverlayNode node, Sentence sentence) {
    List<Sketch> children = new ArrayList<>();
    int head = -1;
    for (OverlayNode child : node.children()) {
      head = child.from() <= node.head() && node.head() < child.to() ? children.size() : head;
      children.add(of(child, sentence));
    }
    StringBuilder hover = new StringBuilder(node.category());
    hover.append(node.function().isEmpty() ? "" : ", " + role(node.function()));
    if (node.isToken()) {
      children.add(Sketch.word(form(sentence, node.from())));
      head = 0;
    } else {
      hover.append(head < 0 ? "" : "\nHead: " + form(sentence, node.head()));
      hover.append("\nScore within: ").append(node.score());
    }
    boolean plain =
        node.function().equals("HEAD")
            || node.function().equals(node.category())
            || (node.isToken() && isMinor(node.function()));
    StringBuilder note = new StringBuilder(plain ? "" : node.function());
    for (Verdict verdict : node.verdicts()) {
      String score = verdict.score() > 0 ? "+1" : "−1";
      note.append(note.isEmpty() ? "" : " ").append(score);
      hover.append('\n').append(score).append(" from the test ").append(verdict.test());
      hover.append(" [").append(verdict.block()).append(']');
    }
    int judged = node.total() - node.score();
    Tone neutral = node.isToken() ? Tone.LEXICAL : Tone.PHRASE;
    return new Sketch(
        node.category() + (node.score() == 0 ? "" : " (" + node.score() + ")"),
        note.toString(),
        hover.toString(),
        judged > 0 ? Tone.GOOD : judged < 0 ? Tone.BAD : neutral,
        head,
        children);
  }

  private static boolean isMinor(String function) {
    return function.equals("MOD") || function.startsWith("PUNC");
  }

  private static String role(String function) {
    return switch (function) {
      case "HEAD" -> "the head";
      case "SUBJ" -> "the subject";
      case "OBJ" -> "an object";
      case "PRED" -> "a predicate";
      case "COMP" -> "a complement";
      case "ADJUNCT" -> "an adjunct";
      case "MOD" -> "a modifier";
      case "NMOD" -> "a modifier of a noun";
      case "VMOD" -> "a modifier of a verb";
      case "AMOD" -> "a modifier of an adjective";
      case "APPOS" -> "in apposition";
      case "CONJ" -> "in a coordination";
      case "MARK" -> "a marker";
      default -> "as " + function;
    };
  }

  private static String form(Sentence sentence, int index) {
    Token token = sentence.tokens().get(index);
    StringBuilder form = new StringBuilder();
    Characters.appendDisplayed(sentence.text(), token.begin(), token.end(), ' ', form);
    return form.toString();
  }
}
