package org.cuteforce.format;

import java.util.List;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.derivation.internal.Udf;
import org.cuteforce.format.internal.Characters;
import org.cuteforce.format.internal.CodePointOffsets;
import org.cuteforce.syntax.internal.FlatDerivation;

/** Writes one derivation on one line, in UDF or UDX. */
final class UdfWriter {
  private final Derivation derivation;
  private final FlatDerivation tree;
  private final String text;
  private final CodePointOffsets offsets;
  private final boolean extended;
  private final StringBuilder out;

  /** For each node, and for the end, how many words precede it: its vertex in a chart. */
  private final int[] vertices;

  private int nodeId;

  private UdfWriter(Analysis analysis, boolean extended, StringBuilder out) {
    this.derivation = analysis.derivation();
    this.tree = new FlatDerivation(derivation);
    this.text = analysis.sentence().text();
    this.offsets = new CodePointOffsets(analysis.sentence());
    this.extended = extended;
    this.out = out;
    this.vertices = new int[tree.size() + 1];
    for (int i = 0; i < tree.size(); i++) {
      vertices[i + 1] = vertices[i] + (tree.node(i) instanceof LexicalItem item ? words(item) : 0);
    }
  }

  /** Writes UDX, which adds heads and lexical types, if extended, and else UDF. */
  static void write(Analysis analysis, boolean extended, StringBuilder out) {
    if (!analysis.derivation().nodes().isEmpty()) {
      new UdfWriter(analysis, extended, out).writeDerivation();
    }
    out.append('\n');
  }

  private void writeDerivation() {
    if (derivation.isSpanning()) {
      out.append('(').append(derivation.root());
    } else {
      out.append("(0 ").append(Derivation.FRAGMENTS).append(' ');
      Characters.appendScore(derivation.score(), out);
      out.append(" 0 ").append(vertices[tree.size()]);
    }
    for (int i = 0; i < tree.size(); i++) {
      if (tree.node(i) instanceof Phrase phrase) {
        open(i, phrase.rule(), "", true);
      } else {
        writeItem(i, (LexicalItem) tree.node(i));
      }
    }
    out.append(')');
  }

  private void open(int node, String name, String type, boolean outermost) {
    out.append(" (").append(++nodeId).append(' ');
    if (extended && outermost && tree.isHeadOfTwo(node)) {
      out.append('^');
    }
    out.append(name);
    if (extended && !type.isEmpty()) {
      out.append('@').append(type);
    }
    out.append(' ');
    if (nodeId == 1 && derivation.isSpanning()) {
      Characters.appendScore(derivation.score(), out);
    } else {
      out.append('0');
    }
    out.append(' ').append(vertices[node]).append(' ').append(vertices[tree.end(node)]);
  }

  private void writeItem(int node, LexicalItem item) {
    List<String> rules = item.rules();
    for (int i = rules.size() - 1; i >= 0; i--) {
      open(node, rules.get(i), "", i == rules.size() - 1);
    }
    open(node, item.entry(), item.type(), rules.isEmpty());
    writeTerminal(item, vertices[node], vertices[node + 1]);
    for (int i = 1 + rules.size() + tree.closedBy(node); i > 0; i--) {
      out.append(')');
    }
  }

  private void writeTerminal(LexicalItem item, int firstWord, int endWord) {
    out.append(" (\"");
    for (int word = firstWord, end = item.begin(); word < endWord; word++) {
      int begin = Characters.skipSpace(text, end, item.end());
      end = Characters.skipWord(text, begin, item.end());
      out.append(word == firstWord ? "" : " ");
      escape(begin, end, "\\");
    }
    out.append('"');
    for (int word = firstWord, end = item.begin(); word < endWord; word++) {
      int begin = Characters.skipSpace(text, end, item.end());
      end = Characters.skipWord(text, begin, item.end());
      out.append(' ').append(word + 1).append(" \"token [ +FORM \\\"");
      escape(begin, end, "\\\\\\"); // a string inside a string is escaped twice
      out.append("\\\" +FROM \\\"").append(offsets.at(begin));
      out.append("\\\" +TO \\\"").append(offsets.end(begin, end)).append("\\\" ");
      out.append(word == 0 && derivation.validated() ? Udf.VALIDATED_END : "]").append('"');
    }
    out.append(')');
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

  private void escape(int begin, int end, String escape) {
    for (int i = begin; i < end; i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append(escape);
      }
      out.append(Characters.printable(c));
    }
  }
}
