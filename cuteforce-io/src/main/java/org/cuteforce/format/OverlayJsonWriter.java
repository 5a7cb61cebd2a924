package org.cuteforce.format;

import org.cuteforce.format.internal.CodePointOffsets;
import org.cuteforce.syntax.OverlayNode;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.syntax.Verdict;
import org.cuteforce.text.Sentence;

/** Writes an overlay tree as a JSON object on one line. */
record OverlayJsonWriter(Sentence sentence, CodePointOffsets offsets, Json json) {
  /** Rises when a field goes or changes its meaning, but not when one is added. */
  private static final int VERSION = 1;

  /** Appends the line. */
  static void write(OverlayTree tree, StringBuilder out) {
    Sentence sentence = tree.sentence();
    Json json = new Json(out).open('{').field("version", VERSION).field("parser", "overlay");
    json.field("text", sentence.text()).field("offset", sentence.offset());
    json.field("bestParses", tree.bestParses()).key("tree");
    if (tree.root().children().isEmpty()) {
      json.string(null);
    } else {
      new OverlayJsonWriter(sentence, new CodePointOffsets(sentence), json)
          .node(tree.root().children().get(0));
    }
    out.append("}\n");
  }

  private void node(OverlayNode node) {
    int begin = sentence.tokens().get(node.from()).begin();
    int end = sentence.tokens().get(node.to() - 1).end();
    json.open('{').field("category", node.category()).field("function", node.function());
    json.span(offsets, begin, end).key("verdicts").open('[');
    for (Verdict verdict : node.verdicts()) {
      json.open('{').field("block", verdict.block()).field("test", verdict.test());
      json.field("score", verdict.score()).close('}');
    }
    json.close(']');
    if (node.isToken()) {
      json.field("token", node.from()).field("form", sentence.text(), begin, end);
    } else {
      json.field("head", node.head()).field("score", node.score()).key("children").open('[');
      node.children().forEach(this::node);
      json.close(']');
    }
    json.close('}');
  }
}
