package org.cuteforce.workbench;

import org.cuteforce.format.internal.draw.Arcs;
import org.cuteforce.format.internal.draw.Sketch;
import org.cuteforce.format.internal.draw.Svg;

/** Draws trees as {@code --format svg} does, to the width of the page's panel. */
final class Trees {
  /** For a tree that is still growing, whose parts would otherwise jump about at each step. */
  static final int WIDEST = 8000;

  private static final int NARROWEST = 320;
  private static final int USUAL = 1160;

  private Trees() {}

  /** Returns the width that a request asks for, in pixels. */
  static int width(Fields request) {
    return request.integer("width", NARROWEST, WIDEST, USUAL);
  }

  /** Leaves the style out: the page's policy allows it only in a file of its own. */
  static String svg(Sketch tree, int width) {
    StringBuilder out = new StringBuilder();
    Svg.write(tree, width, false, out);
    return out.toString();
  }

  static String svg(Arcs graph, int width) {
    StringBuilder out = new StringBuilder();
    Svg.write(graph, width, false, out);
    return out.toString();
  }
}
