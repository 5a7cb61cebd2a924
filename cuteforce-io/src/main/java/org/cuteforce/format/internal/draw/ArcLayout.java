package org.cuteforce.format.internal.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.cuteforce.format.internal.draw.Arcs.Arc;
import org.cuteforce.format.internal.draw.Arcs.Column;
import org.cuteforce.format.internal.draw.Arcs.Node;

/**
 * Fits a graph to a width by breaking its words into rows. An arc between two rows runs out at the
 * edge of one and in at the edge of the other, and each half names the far end.
 */
final class ArcLayout {
  private static final int MARGIN = 16;
  private static final int GAP = 10;
  private static final int STOREY = 18;
  private static final int HEADING = 14;

  /** How far from a node's centre, where arcs arrive, its own arcs leave. */
  private static final int SPREAD = 6;

  private static final int MAX_CHARACTERS = 28;
  private static final int MAX_CHARACTERS_IN_NAME = 14;

  final int width;
  final int height;

  private final Arcs graph;
  private final List<Row> rows = new ArrayList<>();

  /** Each node's row and centre, and each column's centre. */
  private final Row[] rowOf;

  private final int[] centres;
  private final int[] wordCentres;

  /** The one or two strokes of each arc. */
  private final List<List<Stroke>> strokes = new ArrayList<>();

  private static final class Row {
    final List<Integer> columns = new ArrayList<>();
    final List<Stroke> strokes = new ArrayList<>();
    int right = MARGIN;

    /** The top of its nodes. */
    int base;
  }

  /** An arc's part in one row. At an end that is no node, it runs out of the row. */
  private static final class Stroke {
    final Row row;
    final int from;
    final int to;
    final boolean leavesNode;
    final boolean reachesNode;
    final String label;
    int storey;

    Stroke(Row row, int from, int to, boolean leavesNode, boolean reachesNode, String label) {
      this.row = row;
      this.from = from;
      this.to = to;
      this.leavesNode = leavesNode;
      this.reachesNode = reachesNode;
      this.label = label;
      row.strokes.add(this);
    }

    int length() {
      return Math.abs(from - to);
    }
  }

  ArcLayout(Arcs graph, int maxWidth) {
    this.graph = graph;
    rowOf = new Row[graph.nodes.size()];
    centres = new int[graph.nodes.size()];
    wordCentres = new int[graph.columns.size()];
    fillRows(maxWidth - MARGIN, maxWidth / 32);
    int widest = rows.stream().mapToInt(row -> row.right - GAP).max().orElse(0);
    int least = rows.size() > 1 ? maxWidth : noteWidth(graph.heading) + 2 * MARGIN;
    width = Math.max(widest + MARGIN, least);
    graph.arcs.forEach(arc -> strokes.add(strokes(arc)));
    int y = graph.heading.isEmpty() ? 0 : HEADING;
    for (Row row : rows) {
      row.base = y + MARGIN + STOREY * stack(row) + Box.RAIL;
      y = row.base + Box.LABEL_HEIGHT + Box.WORD_HEIGHT + GAP;
    }
    height = y + MARGIN - GAP;
  }

  /** The inset leaves room for the labels of arcs that run out, and for a last mark. */
  private void fillRows(int limit, int inset) {
    int[] rooms = rooms();
    Row row = new Row();
    rows.add(row);
    for (int i = 0; i < wordCentres.length; i++) {
      Column column = graph.columns.get(i);
      int above = Arrays.stream(rooms, column.from(), column.to()).map(n -> n + GAP).sum() - GAP;
      int room = Math.max(above, Box.wordWidth(word(column)));
      boolean isMark = column.word().codePoints().noneMatch(Character::isLetterOrDigit);
      int spare = isMark && !column.word().isEmpty() ? 0 : inset;
      if (row.right + room + spare > limit && !row.columns.isEmpty()) {
        row = new Row();
        row.right += inset;
        rows.add(row);
      }
      row.columns.add(i);
      wordCentres[i] = row.right + room / 2;
      int left = row.right + (room - above) / 2;
      for (int node = column.from(); node < column.to(); node++) {
        rowOf[node] = row;
        centres[node] = left + rooms[node] / 2;
        left += rooms[node] + GAP;
      }
      row.right += room + GAP;
    }
  }

  /** Returns the width of each node, with room for the label of an arc to its neighbour. */
  private int[] rooms() {
    int[] rooms = graph.nodes.stream().mapToInt(ArcLayout::pillWidth).toArray();
    for (Arc arc : graph.arcs) {
      if (Math.abs(arc.from() - arc.to()) == 1) {
        int room = noteWidth(role(arc)) + SPREAD;
        rooms[arc.from()] = Math.max(rooms[arc.from()], room);
        rooms[arc.to()] = Math.max(rooms[arc.to()], room);
      }
    }
    return rooms;
  }

  private List<Stroke> strokes(Arc arc) {
    boolean forwards = arc.to() > arc.from();
    int from = centres[arc.from()] + (forwards ? SPREAD : -SPREAD);
    int to = centres[arc.to()];
    Row source = rowOf[arc.from()];
    Row target = rowOf[arc.to()];
    if (source.equals(target)) {
      return List.of(new Stroke(source, from, to, true, true, role(arc)));
    }
    int exit = forwards ? width - MARGIN / 2 : MARGIN / 2;
    return List.of(
        new Stroke(source, from, exit, true, false, role(arc) + " → " + name(arc.to())),
        new Stroke(target, width - exit, to, false, true, role(arc) + " of " + name(arc.from())));
  }

  /** Puts each stroke above the shorter ones that it or its label overlaps. Returns the top. */
  private int stack(Row row) {
    int[] tallest = new int[width];
    row.strokes.sort(Comparator.comparingInt(Stroke::length));
    for (Stroke stroke : row.strokes) {
      int half = noteWidth(stroke.label) / 2;
      int left = Math.min(Math.min(stroke.from, stroke.to), labelCentre(stroke) - half);
      int right = Math.max(Math.max(stroke.from, stroke.to), labelCentre(stroke) + half);
      left = Math.max(0, left);
      right = Math.min(width, right);
      stroke.storey = 1 + Arrays.stream(tallest, left, right).max().orElse(0);
      Arrays.fill(tallest, left, right, stroke.storey);
    }
    return Arrays.stream(tallest).max().orElse(0);
  }

  private int labelCentre(Stroke stroke) {
    int half = noteWidth(stroke.label) / 2 + MARGIN / 2;
    return Math.max(half, Math.min(width - half, (stroke.from + stroke.to) / 2));
  }

  /** Appends the marks, which belong at the top left of an {@code svg} element. */
  void draw(StringBuilder out) {
    out.append(graph.heading.isEmpty() ? "<g>" : "<g class=\"meaning\">");
    if (!graph.heading.isEmpty()) {
      open(Sketch.Tone.LEXICAL, "", out);
      Svg.text("note", graph.heading, MARGIN + noteWidth(graph.heading) / 2, MARGIN, out);
      out.append("</g>");
    }
    // The high ones first, so that no line is drawn through the label of a lower one.
    List<Integer> order = new ArrayList<>();
    graph.arcs.forEach(unused -> order.add(order.size()));
    order.sort(Comparator.comparingInt(i -> -strokes.get(i).get(0).storey));
    for (int i : order) {
      Arc arc = graph.arcs.get(i);
      open(
          arc.tone(),
          arc.role()
              + "\n"
              + name(arc.from())
              + " → "
              + name(arc.to())
              + Glossary.line("arc", arc.role()),
          out);
      strokes.get(i).forEach(stroke -> stroke(stroke, out));
      out.append("</g>");
    }
    for (Row row : rows) {
      row.columns.forEach(column -> column(column, row.base, out));
    }
    out.append("</g>");
  }

  private void stroke(Stroke stroke, StringBuilder out) {
    int base = stroke.row.base;
    int top = base - STOREY * stroke.storey;
    int bend = stroke.to > stroke.from ? Box.RAIL : -Box.RAIL;
    StringBuilder path = new StringBuilder("M").append(stroke.from).append(' ');
    if (stroke.leavesNode) {
      path.append(base).append('V').append(top + Box.RAIL);
      path.append("q0 ").append(-Box.RAIL).append(' ').append(bend).append(' ').append(-Box.RAIL);
    } else {
      path.append(top);
    }
    path.append('H').append(stroke.reachesNode ? stroke.to - bend : stroke.to);
    if (stroke.reachesNode) {
      path.append('q').append(bend).append(" 0 ").append(bend).append(' ').append(Box.RAIL);
      path.append('V').append(base);
    }
    Svg.path("arc", path, out);
    Svg.path("arrow", stroke.reachesNode ? "M" + stroke.to + " " + base + "l-3 -7h6z" : "", out);
    Svg.text("note role", stroke.label, labelCentre(stroke), top - 4, out);
  }

  private void column(int index, int base, StringBuilder out) {
    Column column = graph.columns.get(index);
    for (int i = column.from(); i < column.to(); i++) {
      Node node = graph.nodes.get(i);
      int pill = pillWidth(node);
      open(node.tone(), node.hover(), out);
      Svg.rectangle("pill", centres[i] - pill / 2, base, pill, Box.LABEL_HEIGHT, out);
      Svg.text("label", node.label(), centres[i], base + 13, out);
      out.append("</g>");
    }
    if (!column.word().isEmpty()) {
      Svg.title(word(column).equals(column.word()) ? "" : column.word(), out.append("<g>"));
      int baseline = base + Box.LABEL_HEIGHT + Box.WORD_HEIGHT - 3;
      Svg.text("word", word(column), wordCentres[index], baseline, out);
      out.append("</g>");
    }
  }

  private static void open(Sketch.Tone tone, String hover, StringBuilder out) {
    out.append("<g class=\"").append(tone.name().toLowerCase(Locale.ROOT)).append("\">");
    Svg.title(hover, out);
  }

  private String name(int node) {
    return Markup.shorten(graph.nodes.get(node).name(), MAX_CHARACTERS_IN_NAME);
  }

  private static String role(Arc arc) {
    return Markup.shorten(arc.role(), MAX_CHARACTERS);
  }

  private static String word(Column column) {
    return Markup.shorten(column.word(), MAX_CHARACTERS);
  }

  private static int pillWidth(Node node) {
    return Box.width(node.label(), node.tone() == Sketch.Tone.LEXICAL ? 6.1 : 6.7) + 10;
  }

  private static int noteWidth(String note) {
    return Box.width(note, 5.8);
  }
}
