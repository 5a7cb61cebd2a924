package org.cuteforce.format;

import org.cuteforce.format.internal.Brackets;
import org.cuteforce.syntax.Constituent;
import org.cuteforce.syntax.OverlayNode;
import org.cuteforce.syntax.OverlayTree;

/** Writes an overlay tree in brackets, on one line. */
final class OverlayBrackets {
  private OverlayBrackets() {}

  /** Appends the line, which is empty for a blank sentence. */
  static void write(OverlayTree tree, StringBuilder out) {
    Brackets.write(constituent(tree.root()), "", tree.sentence(), out);
  }

  static Constituent constituent(OverlayNode node) {
    return new Constituent(
        node.category(),
        node.children().stream().map(OverlayBrackets::constituent).toList(),
        node.isToken() ? node.from() : -1,
        "");
  }
}
