package org.cuteforce.format;

import java.util.Arrays;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Judgment;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.derivation.internal.RuleNames;
import org.cuteforce.format.internal.Characters;
import org.cuteforce.syntax.internal.FlatDerivation;

/**
 * Draws a derivation for a terminal. A line holds a word or a branching rule, followed by the rules
 * that apply to it alone, from the inside out. Punctuation stays on the line of its word.
 */
final class TreeWriter {
  /** Indentation starts anew after this many levels, which keeps the output linear in size. */
  private static final int MAX_INDENT = 24;

  private static final int STEP = 3;
  private static final String THEN = " › ";
  private static final String BOLD = "\u001B[1m";
  private static final String DIM = "\u001B[2m";
  private static final String GREEN = "\u001B[32m";
  private static final String YELLOW = "\u001B[33m";
  private static final String CYAN = "\u001B[36m";
  private static final String RESET = "\u001B[0m";

  private final String text;
  private final FlatDerivation tree;
  private final boolean colour;
  private final StringBuilder out;

  /** For each node, whether it is one word with its punctuation and unary rules. */
  private final boolean[] isWord;

  /** The branches that pass the current line, {@link #STEP} characters for each level. */
  private final char[] margin;

  private TreeWriter(Analysis analysis, boolean colour, StringBuilder out) {
    this.text = analysis.sentence().text();
    this.tree = new FlatDerivation(analysis.derivation());
    this.colour = colour;
    this.out = out;
    this.margin = new char[STEP * tree.size()];
    Arrays.fill(margin, ' ');
    this.isWord = new boolean[tree.size()];
    for (int i = tree.size() - 1; i >= 0; i--) {
      isWord[i] =
          !(tree.node(i) instanceof Phrase phrase)
              || (isWord[tree.head(i)] && (!tree.isBinary(i) || attachesMark(i, phrase)));
    }
  }

  private boolean attachesMark(int node, Phrase phrase) {
    return RuleNames.attachesPunctuation(phrase.rule())
        && tree.node(tree.nonHead(node)) instanceof LexicalItem;
  }

  /** Writes the sentence, its tree and an empty line; nothing for a blank sentence. */
  static void write(Analysis analysis, boolean colour, StringBuilder out) {
    if (!analysis.sentence().tokens().isEmpty() || !analysis.derivation().nodes().isEmpty()) {
      new TreeWriter(analysis, colour, out).write(analysis);
    }
  }

  private void write(Analysis analysis) {
    words(0, text.length());
    out.append('\n');
    name(analysis.derivation().isSpanning() ? DIM : YELLOW, analysis.derivation().root());
    boolean validated = analysis.derivation().validated();
    Judgment judgment = analysis.judgment();
    boolean isJudged = judgment.verdict() != Judgment.Verdict.UNCHECKED;
    name(
        validated ? GREEN : DIM,
        validated ? " (validated)" : " (not validated" + (isJudged ? "; " + judgment : "") + ")");
    out.append('\n');
    int[] depths = new int[tree.size()];
    int node = 0;
    while (node < tree.size()) {
      int mother = tree.mother(node);
      int depth = mother == FlatDerivation.NONE ? 0 : depths[mother] + 1;
      int lastSisterEnd = mother == FlatDerivation.NONE ? tree.size() : tree.end(mother);
      branch(depth, tree.end(node) == lastSisterEnd, tree.isHeadOfTwo(node));
      int lowest = line(node);
      depths[lowest] = depth;
      node = isWord[node] ? tree.end(node) : lowest + 1;
    }
    out.append('\n');
  }

  private void branch(int depth, boolean isLast, boolean isHead) {
    begin(DIM);
    int hidden = depth - depth % MAX_INDENT;
    if (hidden > 0) {
      out.append('+').append(hidden).append(' ');
    }
    out.append(margin, STEP * hidden, STEP * (depth - hidden)).append(isLast ? "└─" : "├─");
    margin[STEP * depth] = isLast ? ' ' : '│';
    end();
    out.append(isHead ? '^' : ' ');
  }

  /** Writes the line that starts at a node, and returns the lowest node on it. */
  private int line(int top) {
    int lowest = top;
    while (tree.node(lowest) instanceof Phrase && (isWord[lowest] || !tree.isBinary(lowest))) {
      lowest = tree.head(lowest);
    }
    if (tree.node(lowest) instanceof LexicalItem item) {
      Node word = tree.node(top);
      words(word.begin(), word.end());
      out.append("  ");
      name(GREEN, item.type().isEmpty() ? item.entry() : item.type());
      for (String rule : item.rules()) {
        name(DIM, THEN);
        name(YELLOW, rule);
      }
    } else {
      name(CYAN, ((Phrase) tree.node(lowest)).rule());
    }
    for (int node = lowest; node != top; node = tree.mother(node)) {
      name(DIM, THEN);
      name(CYAN, ((Phrase) tree.node(tree.mother(node))).rule());
    }
    out.append('\n');
    return lowest;
  }

  private void words(int begin, int end) {
    begin(BOLD);
    Characters.appendDisplayed(text, begin, end, ' ', out);
    end();
  }

  private void name(String style, String name) {
    begin(style);
    out.append(name);
    end();
  }

  private void begin(String style) {
    if (colour) {
      out.append(style);
    }
  }

  private void end() {
    begin(RESET);
  }
}
