package org.cuteforce.format;

import java.util.List;
import org.cuteforce.stage.Layers;
import org.cuteforce.syntax.OverlayTree;

/** The notations of the overlay parser's trees. */
final class OverlayNotations {
  /** Appends a tree, whose rank counts from 1, or is 0 if it is the only one that was asked for. */
  interface Writer {
    void write(OverlayTree tree, int rank, StringBuilder out);
  }

  private OverlayNotations() {}

  static Notation outline(Style style) {
    boolean explained = style.has(Style.Option.EXPLAIN);
    return of(
        style,
        "",
        (tree, rank, out) ->
            OverlayOutline.write(
                tree, explained, out.append(rank == 0 ? "" : "# rank = " + rank + "\n")));
  }

  static Notation penn(Style style) {
    return of(
        style,
        "\n",
        (tree, rank, out) ->
            OverlayBrackets.write(tree, out.append(rank == 0 ? "" : tree.root().score() + "\t")));
  }

  static Notation json(Style style) {
    return of(style, "", (tree, rank, out) -> OverlayJsonWriter.write(tree, out));
  }

  /** Returns a notation, with what follows the last of a sentence's ranked trees. */
  static Notation of(Style style, String end, Writer writer) {
    boolean ranked = style.has(Style.Option.RANKED);
    return Notation.of(
        (sheet, out) -> {
          List<OverlayTree> trees = sheet.get(Layers.OVERLAY_TREES);
          if (!ranked) {
            writer.write(trees.get(0), 0, out);
            return;
          }
          for (int i = 0; i < trees.size() && !trees.get(i).sentence().tokens().isEmpty(); i++) {
            writer.write(trees.get(i), i + 1, out);
          }
          out.append(end);
        },
        Layers.OVERLAY_TREES);
  }
}
