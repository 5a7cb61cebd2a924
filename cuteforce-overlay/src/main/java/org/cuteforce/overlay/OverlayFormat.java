package org.cuteforce.overlay;

import java.io.OutputStream;
import org.cuteforce.format.Format;
import org.cuteforce.format.internal.draw.Svg;
import org.cuteforce.overlay.internal.format.JsonTree;
import org.cuteforce.overlay.internal.format.Outline;
import org.cuteforce.overlay.internal.format.OverlayDrawing;
import org.cuteforce.overlay.internal.format.PennTree;

/** The ways to write an overlay tree. Stateless and thread-safe. */
public enum OverlayFormat {
  /** An outline for a person to read, with categories, functions, heads and scores. */
  TREE,
  /** The outline, with the test behind each score that is not zero. */
  EXPLAINED,
  /** One bracketed tree a line, in the style of the Penn Treebank. */
  PENN,
  /** One JSON object a line, which holds all that the tree does. */
  JSON,
  /** One drawing a line, as in {@link Format#SVG}. */
  SVG,
  /** The sentence and its drawing, as in {@link Format#HTML}. */
  HTML;

  /** Appends the complete output for one sentence, with its line ends, which are {@code \n}. */
  public void write(OverlayTree tree, StringBuilder out) {
    switch (this) {
      case TREE, EXPLAINED -> Outline.write(tree, this == EXPLAINED, out);
      case PENN -> PennTree.write(tree, out);
      case JSON -> JsonTree.write(tree, out);
      case SVG, HTML -> draw(tree, out);
    }
  }

  /** Returns a stream that makes one file of many sentences, as {@link Format#document} does. */
  public OutputStream document(OutputStream out) {
    return switch (this) {
      case SVG -> Format.SVG.document(out);
      case HTML -> Format.HTML.document(out);
      default -> out;
    };
  }

  private void draw(OverlayTree tree, StringBuilder out) {
    if (tree.root().children().isEmpty()) {
      return;
    }
    if (this == SVG) {
      Svg.line(OverlayDrawing.of(tree), null, out);
    } else {
      Svg.figure(tree.sentence(), OverlayDrawing.of(tree), null, out);
    }
  }
}
