package org.cuteforce.format.internal.draw;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes a drawing as an {@code svg} element on one line. */
public final class Svg {
  /** The width of the formats' drawings, in pixels, which a laptop's screen can show. */
  public static final int WIDTH = 1160;

  static final String START = "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"cf\"";
  static final String CSS = Markup.resource("tree.css").replaceAll("\\s+", " ").strip();
  static final String STYLE = "<style>" + CSS + "</style>";

  private static final int MARGIN = 16;
  private static final int BADGE = 9;

  private record Placed(Box box, int x) {}

  private final List<Box> parts = new ArrayList<>();
  private final StringBuilder branches = new StringBuilder();
  private final StringBuilder heads = new StringBuilder();
  private final StringBuilder nodes = new StringBuilder();

  /** The bottom of the words of the current part. */
  private int floor;

  private Svg() {}

  /** Appends the element, with its own style sheet or without. */
  public static void write(Sketch tree, int maxWidth, boolean styled, StringBuilder out) {
    write(tree, null, maxWidth, styled, out);
  }

  /** Appends an element that holds only a graph, with its own style sheet or without. */
  public static void write(Arcs graph, int maxWidth, boolean styled, StringBuilder out) {
    ArcLayout layout = new ArcLayout(graph, maxWidth);
    open(layout.width, layout.height, styled, out);
    layout.draw(out);
    out.append("</svg>");
  }

  /** Appends a sentence's line in the {@code html} format: its {@link Caption} and a drawing. */
  public static void figure(String caption, Runnable drawing, StringBuilder out) {
    out.append("<figure class=\"sentence\"><figcaption>").append(caption).append("</figcaption>");
    drawing.run();
    out.append("</figure>");
  }

  private static void open(int width, int height, boolean styled, StringBuilder out) {
    out.append(START).append(" width=\"").append(width).append("\" height=\"").append(height);
    out.append("\" viewBox=\"0 0 ").append(width).append(' ').append(height).append("\">");
    out.append(styled ? STYLE : "");
    rectangle("paper", 0, 0, width, height, out);
  }

  /** Appends an element with a tree, below a graph if there is one. */
  public static void write(
      Sketch tree, @Nullable Arcs graph, int maxWidth, boolean styled, StringBuilder out) {
    Svg svg = new Svg();
    svg.parts.add(Layout.of(tree, maxWidth - 2 * MARGIN));
    List<Integer> dividers = new ArrayList<>();
    int width = 0;
    int height = 0;
    if (graph != null) {
      ArcLayout layout = new ArcLayout(graph, maxWidth);
      width = layout.width;
      height = layout.height;
      dividers.add(height);
      layout.draw(svg.nodes);
    }
    for (int i = 0; i < svg.parts.size(); i++) {
      Box part = svg.parts.get(i);
      if (i > 0) {
        dividers.add(height);
        svg.link("part", i + 1, "Part " + (i + 1) + ", which belongs at a triangle above");
        svg.badge(i + 1, MARGIN + BADGE, height);
        svg.nodes.append("</g>");
      }
      svg.floor = height + MARGIN + part.height;
      svg.draw(part);
      width = Math.max(width, part.width() + 2 * MARGIN);
      height = svg.floor + MARGIN;
    }
    open(width, height, styled, out);
    for (int y : dividers) {
      path("divider", "M" + MARGIN + " " + y + "H" + (width - MARGIN), out);
    }
    path("branch", svg.branches, out);
    path("branch head", svg.heads, out);
    out.append(svg.nodes).append("</svg>");
  }

  private void draw(Box part) {
    Deque<Placed> pending = new ArrayDeque<>();
    pending.push(new Placed(part, MARGIN + part.left));
    while (!pending.isEmpty()) {
      Placed next = pending.pop();
      Box box = next.box;
      if (box.isWord()) {
        word(box, next.x);
        continue;
      }
      int top = floor - box.height + (box.note.isEmpty() ? 0 : Box.NOTE_HEIGHT);
      label(box, next.x, top);
      for (int i = box.children.size() - 1; i >= 0; i--) {
        branch(box, i, next.x, top + Box.LABEL_HEIGHT);
        pending.push(new Placed(box.children.get(i), next.x + box.offsets[i]));
      }
      if (box.part != null) {
        parts.add(box.part);
        roof(box, next.x, top + Box.LABEL_HEIGHT);
      }
    }
  }

  private void branch(Box mother, int child, int x, int y) {
    if (mother.children.size() == 1 && mother.children.get(0).isWord()) {
      return;
    }
    StringBuilder path = child == mother.node.head() ? heads : branches;
    int offset = mother.offsets[child];
    path.append('M').append(x).append(' ').append(y);
    if (offset != 0) {
      int bend = Integer.signum(offset) * Math.min(Math.abs(offset), Box.RAIL);
      path.append('v').append(Box.RAIL).append('h').append(offset - bend);
      path.append('q').append(bend).append(" 0 ").append(bend).append(' ').append(Box.RAIL);
    }
    path.append('V').append(floor - mother.children.get(child).height);
  }

  private void label(Box box, int x, int top) {
    nodes.append("<g class=\"").append(box.node.tone().name().toLowerCase(Locale.ROOT));
    title(box.node.hover(), nodes.append("\">"));
    // Shown while the node is pointed at.
    rectangle("span", x - box.left, floor - Box.WORD_HEIGHT, box.width(), Box.WORD_HEIGHT, nodes);
    rectangle("pill", x - box.labelWidth() / 2, top, box.labelWidth(), Box.LABEL_HEIGHT, nodes);
    text("label", box.label, x, top + 13, nodes);
    if (!box.note.isEmpty()) {
      text("note", box.note, x, top - 3, nodes);
    }
    nodes.append("</g>");
  }

  private void word(Box box, int x) {
    boolean whole = box.label.equals(box.node.label());
    String hover = whole ? box.node.hover() : (box.node.label() + "\n" + box.node.hover()).strip();
    title(hover, nodes.append("<g>"));
    text("word", box.label, x, floor - 6, nodes);
    nodes.append("</g>");
  }

  private void roof(Box stub, int x, int y) {
    int half = stub.wordWidth() / 2;
    link("triangle", parts.size(), "Drawn below, as part " + parts.size());
    path(
        "roof",
        "M" + x + " " + y + "l" + half + " " + Box.ROOF_HEIGHT + "H" + (x - half) + "z",
        nodes);
    badge(parts.size(), x, y + Box.ROOF_HEIGHT - BADGE - 2);
    text("word stub", stub.words(), x, floor - 6, nodes);
    nodes.append("</g>");
  }

  /** Opens one of the two groups between which a page's script leads to and fro. */
  private void link(String end, int part, String hover) {
    nodes.append("<g class=\"").append(end).append("\" data-part=\"").append(part);
    title(hover, nodes.append("\" role=\"link\" tabindex=\"0\">"));
  }

  private void badge(int number, int x, int y) {
    int half = Math.max(BADGE, 3 + 3 * Integer.toString(number).length());
    rectangle("badge", x - half, y - BADGE, 2 * half, 2 * BADGE, nodes);
    text("number", Integer.toString(number), x, y + 4, nodes);
  }

  static void text(String style, String text, int x, int y, StringBuilder out) {
    out.append("<text class=\"").append(style).append("\" x=\"").append(x);
    Markup.escape(text, out.append("\" y=\"").append(y).append("\">"));
    out.append("</text>");
  }

  static void title(String hover, StringBuilder out) {
    if (!hover.isEmpty()) {
      Markup.escape(hover, out.append("<title>"));
      out.append("</title>");
    }
  }

  static void path(String style, CharSequence steps, StringBuilder out) {
    if (steps.length() > 0) {
      out.append("<path class=\"").append(style).append("\" d=\"").append(steps).append("\"/>");
    }
  }

  static void rectangle(String style, int x, int y, int width, int height, StringBuilder out) {
    out.append("<rect class=\"").append(style).append("\" x=\"").append(x);
    out.append("\" y=\"").append(y).append("\" width=\"").append(width);
    out.append("\" height=\"").append(height);
    out.append(style.equals("badge") ? "\" rx=\"9\"/>" : "\" rx=\"5\"/>");
  }
}
