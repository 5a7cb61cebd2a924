package org.cuteforce.format.internal.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.format.internal.Characters;
import org.cuteforce.format.internal.Provenance;
import org.cuteforce.mrs.Eds;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;

/**
 * The drawing of a meaning: predications in a row, each above its word, and their arguments as
 * arcs. A quantifier that no word expresses is left out. Immutable.
 */
public final class Arcs {
  private static final int MARGIN = 16;
  private static final int GAP = 10;
  private static final int STOREY = 20;
  private static final int HEADING = 30;
  private static final int SPREAD = 6;
  private static final int MAX_CHARACTERS = 28;

  final int width;
  final int height;
  final String marks;

  private record Arc(int from, int to, String role) {
    int length() {
      return Math.abs(from - to);
    }
  }

  /** Lays out the graph of an MRS whose offsets count in the sentence of an analysis. */
  public Arcs(Analysis analysis, Mrs mrs) {
    Eds eds = Eds.of(mrs);
    Columns columns = new Columns(analysis, eds);
    List<Arc> arcs = new ArrayList<>();
    for (int node : columns.order) {
      eds.nodes()
          .get(node)
          .edges()
          .forEach(
              (role, target) -> {
                if (columns.places[target] >= 0 && target != node) {
                  arcs.add(new Arc(columns.places[node], columns.places[target], role));
                }
              });
    }
    arcs.sort(Comparator.comparingInt(Arc::length));
    int[] storeys = storeys(arcs, columns.order.size());
    int base = HEADING + STOREY * IntStream.of(storeys).max().orElse(0) + GAP;
    StringBuilder out = new StringBuilder("<g class=\"meaning\">");
    String source =
        analysis.derivation().validated()
            ? "validated"
            : Provenance.isPredicted(analysis.derivation()) ? "predicted" : "gold";
    Svg.text(
        "note", source + " meaning", MARGIN + 52, MARGIN + 4, out.append("<g class=\"lexical\">"));
    out.append("</g>");
    for (int i = 0; i < arcs.size(); i++) {
      arc(arcs.get(i), columns.centres, base, base - STOREY * storeys[i], out);
    }
    for (int node : columns.order) {
      node(
          eds.nodes().get(node),
          node == eds.top(),
          columns.centre(columns.places[node]),
          base,
          out);
    }
    columns.words.forEach(
        (x, word) -> Svg.text("word", word, x, base + Box.LABEL_HEIGHT + Box.WORD_HEIGHT - 3, out));
    marks = out.append("</g>").toString();
    width = Math.max(columns.right, 2 * MARGIN + 104);
    height = base + Box.LABEL_HEIGHT + Box.WORD_HEIGHT + MARGIN;
  }

  /** A word of a dependency tree. Its head is a place among the words, or negative for the root. */
  public record Word(String form, String tag, String hover, int head, String relation) {}

  /** Lays out a dependency tree, with each word's tag in the place of a predication. */
  public Arcs(List<Word> words) {
    int[] centres = new int[words.size()];
    List<Arc> arcs = new ArrayList<>();
    int right = MARGIN;
    for (int i = 0; i < centres.length; i++) {
      Word word = words.get(i);
      int room =
          Math.max(
              Math.max(pillWidth(word.tag), Box.width(word.relation, 5.8)),
              Box.width(Markup.shorten(word.form, MAX_CHARACTERS), 8.6));
      centres[i] = right + room / 2;
      right += room + GAP;
      if (word.head >= 0) {
        arcs.add(new Arc(word.head, i, word.relation));
      }
    }
    arcs.sort(Comparator.comparingInt(Arc::length));
    int[] storeys = storeys(arcs, centres.length);
    int base = MARGIN + STOREY * IntStream.of(storeys).max().orElse(0) + GAP;
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < arcs.size(); i++) {
      arc(arcs.get(i), centres, base, base - STOREY * storeys[i], out);
    }
    for (int i = 0; i < centres.length; i++) {
      Word word = words.get(i);
      pill(word.tag, word.hover, word.head < 0 ? "marked" : "phrase", centres[i], base, out);
      Svg.text(
          "word",
          Markup.shorten(word.form, MAX_CHARACTERS),
          centres[i],
          base + Box.LABEL_HEIGHT + Box.WORD_HEIGHT - 3,
          out);
    }
    marks = out.toString();
    width = right + MARGIN - GAP;
    height = base + Box.LABEL_HEIGHT + Box.WORD_HEIGHT + MARGIN;
  }

  /** Puts each arc one storey above the shorter ones that it overlaps. */
  private static int[] storeys(List<Arc> arcs, int columns) {
    int[] tallest = new int[columns];
    int[] storeys = new int[arcs.size()];
    for (int i = 0; i < storeys.length; i++) {
      int left = Math.min(arcs.get(i).from, arcs.get(i).to);
      int right = left + arcs.get(i).length();
      storeys[i] = 1 + Arrays.stream(tallest, left, right).max().orElse(0);
      Arrays.fill(tallest, left, right, storeys[i]);
    }
    return storeys;
  }

  private static void arc(Arc arc, int[] centres, int base, int top, StringBuilder out) {
    int way = arc.to > arc.from ? 1 : -1;
    int from = centres[arc.from] + way * SPREAD;
    int to = centres[arc.to];
    int bend = way * Box.RAIL;
    out.append("<g class=\"lexical\">");
    Svg.path(
        "branch",
        "M"
            + from
            + " "
            + base
            + "V"
            + (top + Box.RAIL)
            + "q0 "
            + -Box.RAIL
            + " "
            + bend
            + " "
            + -Box.RAIL
            + "H"
            + (to - bend)
            + "q"
            + bend
            + " 0 "
            + bend
            + " "
            + Box.RAIL
            + "V"
            + base,
        out);
    Svg.path("badge", "M" + to + " " + base + "l-3 -7h6z", out);
    Svg.text("note", arc.role, (from + to) / 2, top - 3, out);
    out.append("</g>");
  }

  private static void node(Eds.Node node, boolean isTop, int x, int y, StringBuilder out) {
    StringBuilder hover = new StringBuilder(node.predication().predicate());
    node.properties()
        .forEach((name, value) -> hover.append('\n').append(name).append(' ').append(value));
    String tone =
        isTop ? "marked" : node.predication().predicate().startsWith("_") ? "phrase" : "lexical";
    pill(
        label(node.predication()),
        hover + (isTop ? "\nThe top of the graph" : ""),
        tone,
        x,
        y,
        out);
  }

  private static void pill(
      String label, String hover, String tone, int x, int y, StringBuilder out) {
    Svg.title(hover, out.append("<g class=\"").append(tone).append("\">"));
    Svg.rectangle("pill", x - pillWidth(label) / 2, y, pillWidth(label), Box.LABEL_HEIGHT, out);
    Svg.text("label", label, x, y + 13, out);
    out.append("</g>");
  }

  private static String label(Predication predication) {
    return Markup.shorten(
        predication.predicate()
            + (predication.constant() == null ? "" : "(" + predication.constant() + ")"),
        MAX_CHARACTERS);
  }

  private static int pillWidth(String label) {
    return Box.width(label, 6.7) + 10;
  }

  /**
   * Where the predications and the words stand. A phrase's predication stands before its first
   * word.
   */
  private static final class Columns {
    /** The nodes that are shown, from left to right, and each node's place among them or -1. */
    final List<Integer> order;

    final int[] places;
    final Map<Integer, String> words = new LinkedHashMap<>();
    private final int[] centres;
    int right = MARGIN;

    Columns(Analysis analysis, Eds eds) {
      List<Predication> all = eds.nodes().stream().map(Eds.Node::predication).toList();
      order =
          IntStream.range(0, all.size())
              .filter(i -> !all.get(i).isQuantifier() || all.get(i).predicate().startsWith("_"))
              .boxed()
              .sorted(
                  Comparator.comparingInt((Integer i) -> all.get(i).begin())
                      .thenComparingInt(i -> -all.get(i).end()))
              .toList();
      places = new int[all.size()];
      Arrays.fill(places, -1);
      centres = new int[order.size()];
      int next = 0;
      for (LexicalItem item : analysis.derivation().items()) {
        StringBuilder form = new StringBuilder();
        Characters.appendDisplayed(analysis.sentence().text(), item.begin(), item.end(), ' ', form);
        String word = Markup.shorten(form.toString(), MAX_CHARACTERS);
        int wordWidth = Box.width(word, 8.6);
        for (;
            next < order.size()
                && all.get(order.get(next)).begin() < item.end()
                && all.get(order.get(next)).end() > item.end();
            next++) {
          place(next, all, 0);
        }
        int left = right;
        for (; next < order.size() && all.get(order.get(next)).begin() < item.end(); next++) {
          place(next, all, right == left ? wordWidth : 0);
        }
        right = right == left ? right + wordWidth + GAP : right;
        words.put((left + right - GAP) / 2, word);
      }
      for (; next < order.size(); next++) {
        place(next, all, 0);
      }
      right += MARGIN - GAP;
    }

    private void place(int place, List<Predication> all, int least) {
      int room = Math.max(least, pillWidth(label(all.get(order.get(place)))));
      places[order.get(place)] = place;
      centres[place] = right + room / 2;
      right += room + GAP;
    }

    int centre(int place) {
      return centres[place];
    }
  }
}
