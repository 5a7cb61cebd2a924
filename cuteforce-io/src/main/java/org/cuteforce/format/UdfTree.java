package org.cuteforce.format;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.derivation.internal.Udf;
import org.cuteforce.format.internal.Characters;
import org.cuteforce.format.internal.CodePointOffsets;
import org.cuteforce.syntax.internal.FlatDerivation;

/**
 * A derivation as DELPH-IN's notations have it: with a numbered edge for each rule, lexical ones
 * too, between the vertices of a chart of words.
 *
 * @param <X> what its visitor may throw
 */
public final class UdfTree<X extends Exception> {
  /**
   * A rule or a lexical entry.
   *
   * @param type an entry's lexical type, or nothing
   * @param head whether it is the head of two daughters
   * @param score the derivation's, to three decimals, which only the top edge has
   */
  public record Edge(
      int id, String entity, String type, boolean head, OptionalDouble score, int start, int end) {}

  /** Takes the parts in the order of writing. Each root and each edge is closed. */
  public interface Visitor<X extends Exception> {
    /** Opens the root condition. */
    void root(String name) throws X;

    /** Opens an edge. */
    void open(Edge edge) throws X;

    /** Takes an entry's words, and the feature structure of each, escaped as in UDF's strings. */
    void terminal(String form, int firstId, List<String> tokens) throws X;

    /** Closes what was opened last. */
    void close() throws X;
  }

  private final Derivation derivation;
  private final FlatDerivation tree;
  private final String text;
  private final CodePointOffsets offsets;
  private final Visitor<X> visitor;
  private final StringBuilder token = new StringBuilder();

  /** For each node, and for the end, how many words precede it: its vertex in a chart. */
  private final int[] vertices;

  private int nodeId;

  private UdfTree(Analysis analysis, Visitor<X> visitor) {
    this.derivation = analysis.derivation();
    this.tree = new FlatDerivation(derivation);
    this.text = analysis.sentence().text();
    this.offsets = new CodePointOffsets(analysis.sentence());
    this.visitor = visitor;
    this.vertices = new int[tree.size() + 1];
    for (int i = 0; i < tree.size(); i++) {
      vertices[i + 1] = vertices[i] + (tree.node(i) instanceof LexicalItem item ? words(item) : 0);
    }
  }

  /** Visits the best derivation, with its root condition if it is spanning and {@code rooted}. */
  public static <X extends Exception> void walk(
      Analysis analysis, boolean rooted, Visitor<X> visitor) throws X {
    if (!analysis.derivation().nodes().isEmpty()) {
      new UdfTree<>(analysis, visitor).walk(rooted);
    }
  }

  private void walk(boolean rooted) throws X {
    if (!derivation.isSpanning()) {
      visitor.open(new Edge(0, Derivation.FRAGMENTS, "", false, score(), 0, vertices[tree.size()]));
    } else if (rooted) {
      visitor.root(derivation.root());
    }
    for (int i = 0; i < tree.size(); i++) {
      if (tree.node(i) instanceof Phrase phrase) {
        open(i, phrase.rule(), "", true);
      } else {
        item(i, (LexicalItem) tree.node(i));
      }
    }
    if (rooted || !derivation.isSpanning()) {
      visitor.close();
    }
  }

  private OptionalDouble score() {
    return OptionalDouble.of(Characters.thousandths(derivation.score()) / 1e3);
  }

  private void open(int node, String name, String type, boolean outermost) throws X {
    OptionalDouble score =
        nodeId == 0 && derivation.isSpanning() ? score() : OptionalDouble.empty();
    boolean head = outermost && tree.isHeadOfTwo(node);
    visitor.open(
        new Edge(++nodeId, name, type, head, score, vertices[node], vertices[tree.end(node)]));
  }

  private void item(int node, LexicalItem item) throws X {
    List<String> rules = item.rules();
    for (int i = rules.size() - 1; i >= 0; i--) {
      open(node, rules.get(i), "", i == rules.size() - 1);
    }
    open(node, item.entry(), item.type(), rules.isEmpty());
    terminal(item, vertices[node], vertices[node + 1]);
    for (int i = 1 + rules.size() + tree.closedBy(node); i > 0; i--) {
      visitor.close();
    }
  }

  private void terminal(LexicalItem item, int firstWord, int endWord) throws X {
    StringBuilder form = new StringBuilder();
    List<String> tokens = new ArrayList<>(endWord - firstWord);
    for (int word = firstWord, end = item.begin(); word < endWord; word++) {
      int begin = Characters.skipSpace(text, end, item.end());
      end = Characters.skipWord(text, begin, item.end());
      escape(begin, end, "\\", form.append(word == firstWord ? "" : " "));
      token.setLength(0);
      // A string inside a string is escaped twice.
      escape(begin, end, "\\\\\\", token.append("token [ +FORM \\\""));
      token.append("\\\" +FROM \\\"").append(offsets.at(begin));
      token.append("\\\" +TO \\\"").append(offsets.end(begin, end)).append("\\\" ");
      tokens.add(
          token.append(word == 0 && derivation.validated() ? Udf.VALIDATED_END : "]").toString());
    }
    visitor.terminal(form.toString(), firstWord + 1, tokens);
  }

  /** Counts an item's words. An item without any has one empty word, to carry its offsets. */
  private int words(LexicalItem item) {
    int count = 0;
    int end = item.end();
    for (int i = Characters.skipSpace(text, item.begin(), end); i < end; count++) {
      i = Characters.skipSpace(text, Characters.skipWord(text, i, end), end);
    }
    return Math.max(1, count);
  }

  private void escape(int begin, int end, String escape, StringBuilder out) {
    for (int i = begin; i < end; i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append(escape);
      }
      out.append(Characters.printable(c));
    }
  }
}
