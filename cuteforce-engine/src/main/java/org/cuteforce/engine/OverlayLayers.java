package org.cuteforce.engine;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cuteforce.overlay.Lattice;
import org.cuteforce.overlay.OverlayFormat;
import org.cuteforce.overlay.OverlayNode;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.overlay.OverlayTree;
import org.cuteforce.stage.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.stage.Stage;

/** The layers of the overlay parser. */
public final class OverlayLayers {
  /** Scored words that a caller brings in place of the sentence. They need a strategy. */
  public static final Layer<Lattice> LATTICE = new Layer<>("lattice");

  /** At least one tree, the best first. */
  public static final Layer<List<OverlayTree>> TREES = new Layer<>("overlay trees");

  /** The most parses that are listed. A long sentence has billions. */
  private static final int MOST_LISTED = 10_000;

  private OverlayLayers() {}

  /** Returns the stages for a lattice, for tags and chunks that the caller brings, and for text. */
  static Pipeline stages(OverlayParser parser, Settings settings, FrontEnd front) {
    int count = count(settings);
    UnaryOperator<OverlayTree> labels =
        settings.get(Settings.PENN_LABELS)
            ? OverlayLayers::withPennLabels
            : UnaryOperator.identity();
    Pipeline lattices =
        Pipeline.of(
            Stage.of(
                TREES,
                sheet -> take(parser.parses(sheet.get(LATTICE)).map(labels), count, front),
                LATTICE));
    if (count > 1) {
      return lattices.then(
          Stage.of(
              TREES, sheet -> take(parser.parses(sheet.sentence()).map(labels), count, front)));
    }
    return lattices
        .then(
            Stage.of(
                TREES,
                sheet ->
                    List.of(
                        labels.apply(
                            parser.parse(
                                sheet.sentence(),
                                sheet.get(Layers.POS_TAGS),
                                sheet.get(Layers.CHUNKS)))),
                Layers.POS_TAGS,
                Layers.CHUNKS))
        .then(Stage.of(TREES, sheet -> List.of(labels.apply(parser.parse(sheet.sentence())))));
  }

  private static OverlayTree withPennLabels(OverlayTree tree) {
    return tree.isFullParse()
        ? tree
        : new OverlayTree(
            tree.sentence(), relabelled(tree.root(), 1), tree.bestParses(), tree.work());
  }

  /** The label is that of the root, or of its child. */
  private static OverlayNode relabelled(OverlayNode node, int depth) {
    String category = node.category().equals(OverlayTree.FRAGMENTS) ? "FRAG" : node.category();
    List<OverlayNode> children =
        depth == 0
            ? node.children()
            : node.children().stream().map(child -> relabelled(child, depth - 1)).toList();
    return new OverlayNode(
        category,
        node.function(),
        node.from(),
        node.to(),
        node.head(),
        node.score(),
        node.verdicts(),
        children);
  }

  private static int count(Settings settings) {
    int best = settings.get(Settings.NBEST);
    return best == 1 && settings.get(Settings.ALL_PARSES) ? MOST_LISTED : best;
  }

  private static List<OverlayTree> take(Stream<OverlayTree> parses, int count, FrontEnd front) {
    Iterator<OverlayTree> rest = parses.iterator();
    List<OverlayTree> trees = new ArrayList<>();
    while (trees.size() < count && rest.hasNext()) {
      trees.add(rest.next());
    }
    if (count == MOST_LISTED && rest.hasNext()) {
      front.warn("a sentence has more than " + count + " parses, so only the first are listed");
    }
    return List.copyOf(trees);
  }

  static List<Output> outputs(Settings settings) {
    boolean ranked = count(settings) > 1;
    List<Output> outputs = new ArrayList<>();
    for (OverlayFormat named : OverlayFormat.values()) {
      OverlayFormat format =
          named == OverlayFormat.TREE && settings.get(Settings.EXPLAIN)
              ? OverlayFormat.EXPLAINED
              : named;
      BiConsumer<Sheet, StringBuilder> printer =
          ranked
              ? (sheet, out) -> writeRanked(format, sheet.get(TREES), out)
              : (sheet, out) -> format.write(sheet.get(TREES).get(0), out);
      if (named != OverlayFormat.EXPLAINED) {
        outputs.add(new Output(Output.nameOf(named), List.of(TREES), printer, format::document));
      }
    }
    return outputs;
  }

  private static void writeRanked(
      OverlayFormat format, List<OverlayTree> trees, StringBuilder out) {
    for (int i = 0; i < trees.size() && !trees.get(i).sentence().tokens().isEmpty(); i++) {
      if (format == OverlayFormat.PENN) {
        out.append(trees.get(i).root().score()).append('\t');
      } else if (format == OverlayFormat.TREE || format == OverlayFormat.EXPLAINED) {
        out.append("# rank = ").append(i + 1).append('\n');
      }
      format.write(trees.get(i), out);
    }
    out.append(format == OverlayFormat.PENN ? "\n" : "");
  }
}
