package org.cuteforce.overlay.internal.format;

import org.cuteforce.format.internal.Brackets;
import org.cuteforce.overlay.OverlayNode;
import org.cuteforce.overlay.OverlayTree;
import org.cuteforce.syntax.Constituent;

/** Writes an overlay tree in brackets, on one line. */
public final class PennTree {
  private PennTree() {}

  /** Appends the line, which is empty for a blank sentence. */
  public static void write(OverlayTree tree, StringBuilder out) {
    Brackets.write(constituent(tree.root()), "", tree.sentence(), out);
  }

  private static Constituent constituent(OverlayNode node) {
    return new Constituent(
        node.category(),
        node.children().stream().map(PennTree::constituent).toList(),
        node.isToken() ? node.from() : -1);
  }
}
