package org.cuteforce.format;

import java.util.List;
import org.cuteforce.format.internal.CodePointOffsets;
import org.cuteforce.format.internal.JsonStrings;
import org.cuteforce.syntax.OverlayNode;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.syntax.Verdict;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;

/** Writes an overlay tree as a JSON object on one line. */
final class OverlayJsonWriter {
  /** Rises when a field goes or changes its meaning, but not when one is added. */
  private static final int VERSION = 1;

  private final Sentence sentence;
  private final CodePointOffsets offsets;
  private final StringBuilder out;

  private OverlayJsonWriter(Sentence sentence, StringBuilder out) {
    this.sentence = sentence;
    this.offsets = new CodePointOffsets(sentence);
    this.out = out;
  }

  /** Appends the line. */
  static void write(OverlayTree tree, StringBuilder out) {
    OverlayJsonWriter writer = new OverlayJsonWriter(tree.sentence(), out);
    out.append("{\"version\":").append(VERSION).append(",\"parser\":\"overlay\"");
    writer.string(",\"text\":", tree.sentence().text());
    out.append(",\"offset\":").append(tree.sentence().offset());
    out.append(",\"bestParses\":").append(tree.bestParses()).append(",\"tree\":");
    if (tree.root().children().isEmpty()) {
      out.append("null");
    } else {
      writer.node(tree.root().children().get(0));
    }
    out.append("}\n");
  }

  private void node(OverlayNode node) {
    List<Token> tokens = sentence.tokens();
    int begin = tokens.get(node.from()).begin();
    int end = tokens.get(node.to() - 1).end();
    string("{\"category\":", node.category());
    string(",\"function\":", node.function());
    out.append(",\"from\":")
        .append(offsets.at(begin))
        .append(",\"to\":")
        .append(offsets.end(begin, end));
    out.append(",\"verdicts\":[");
    String separator = "";
    for (Verdict verdict : node.verdicts()) {
      string(separator + "{\"block\":", verdict.block());
      string(",\"test\":", verdict.test());
      out.append(",\"score\":").append(verdict.score()).append('}');
      separator = ",";
    }
    if (node.isToken()) {
      out.append("],\"token\":").append(node.from()).append(",\"form\":");
      JsonStrings.append(sentence.text(), begin, end, out);
    } else {
      out.append("],\"head\":").append(node.head()).append(",\"score\":").append(node.score());
      for (int i = 0; i < node.children().size(); i++) {
        out.append(i == 0 ? ",\"children\":[" : ",");
        node(node.children().get(i));
      }
      out.append(']');
    }
    out.append('}');
  }

  private void string(String prefix, String value) {
    JsonStrings.append(value, 0, value.length(), out.append(prefix));
  }
}
