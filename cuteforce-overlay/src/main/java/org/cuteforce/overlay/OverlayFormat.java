package org.cuteforce.overlay;

import org.cuteforce.overlay.internal.format.JsonTree;
import org.cuteforce.overlay.internal.format.Outline;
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
  JSON;

  /** Appends the complete output for one sentence, with its line ends, which are {@code \n}. */
  public void write(OverlayTree tree, StringBuilder out) {
    switch (this) {
      case TREE, EXPLAINED -> Outline.write(tree, this == EXPLAINED, out);
      case PENN -> PennTree.write(tree, out);
      case JSON -> JsonTree.write(tree, out);
    }
  }
}
