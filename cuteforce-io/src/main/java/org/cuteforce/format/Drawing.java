package org.cuteforce.format;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cuteforce.format.internal.draw.HtmlDocument;
import org.cuteforce.format.internal.draw.Sketch;
import org.cuteforce.format.internal.draw.Svg;

/**
 * Any tree, ready to be drawn as {@link Format#SVG} draws derivations. All its strings are plain
 * text. Immutable.
 *
 * @param label a node's name, or a word if there are no children
 * @param note a few characters above the label, such as a function; may be empty
 * @param hover what pointing at the node shows, in lines; may be empty
 * @param tone the node's colour
 * @param head the index of the head child, or -1 if none is known
 * @param children the children, left to right
 */
public record Drawing(
    String label, String note, String hover, Tone tone, int head, List<Drawing> children) {

  /** What a node's colour says. */
  public enum Tone {
    /** A phrase. */
    PHRASE,
    /** A word, its tag or type, or a lexical rule. */
    LEXICAL,
    /** Something accepted or preferred. */
    GOOD,
    /** Something doubted or penalized. */
    BAD,
    /** Something to look at, such as a difference from another tree. */
    MARKED
  }

  /** Checks that the head is a child. */
  public Drawing {
    children = List.copyOf(children);
    if (head < -1 || head >= children.size()) {
      throw new IllegalArgumentException(
          label + " has " + children.size() + " children and its head at " + head);
    }
  }

  /** Returns a leaf. */
  public static Drawing word(String form) {
    return new Drawing(form, "", "", Tone.LEXICAL, -1, List.of());
  }

  /**
   * Appends one line with an {@code svg} element, which can stand alone or inside a page. Phrases
   * that do not fit the width, in pixels, are drawn below as numbered parts.
   */
  public void write(int width, StringBuilder out) {
    Svg.write(sketch(), width, true, out);
    out.append('\n');
  }

  /** Copies the tree from the bottom up, since it may be too deep for recursion. */
  private Sketch sketch() {
    List<Drawing> byLevel = new ArrayList<>(List.of(this));
    for (int i = 0; i < byLevel.size(); i++) {
      byLevel.addAll(byLevel.get(i).children);
    }
    Sketch[] sketches = new Sketch[byLevel.size()];
    int end = sketches.length;
    for (int i = sketches.length - 1; i >= 0; i--) {
      Drawing node = byLevel.get(i);
      int start = end - node.children.size();
      List<Sketch> below = List.of(Arrays.copyOfRange(sketches, start, end));
      Sketch.Tone style = Sketch.Tone.valueOf(node.tone.name());
      sketches[i] = new Sketch(node.label, node.note, node.hover, style, node.head, below);
      end = start;
    }
    return sketches[0];
  }

  /**
   * Returns a stream for the body of an HTML page in UTF-8, on which drawings show their hover
   * texts at once. The page loads nothing and runs no script but its own. Closing the stream ends
   * the page, and closes {@code out}.
   *
   * @param title plain text
   * @param css further style rules, which are not escaped
   */
  public static OutputStream page(String title, String css, OutputStream out) {
    return new HtmlDocument(title, css, out);
  }

  /**
   * Returns the elements for the head of a page of one's own that shows figures of {@code html}.
   */
  public static String pageAssets() {
    return HtmlDocument.assets();
  }
}
