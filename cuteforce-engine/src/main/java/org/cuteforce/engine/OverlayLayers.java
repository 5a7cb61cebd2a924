package org.cuteforce.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.cuteforce.layer.Layer;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.overlay.Lattice;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Stage;
import org.cuteforce.syntax.OverlayTree;

/** The overlay parser's stages, and the layer that only they read. */
public final class OverlayLayers {
  /** Scored words that a caller brings in place of the sentence. They need a strategy. */
  public static final Layer<Lattice> LATTICE = new Layer<>("lattice");

  /** The most parses that are listed. A long sentence has billions. */
  private static final int MOST_LISTED = 10_000;

  private OverlayLayers() {}

  /** Returns the stages for a lattice, for tags and chunks that the caller brings, and for text. */
  static Pipeline stages(Parts model, Settings settings, FrontEnd front) throws IOException {
    OverlayParser parser;
    try {
      parser =
          OverlayParser.of(
              model,
              Components.overlayGrammar(settings, front),
              Components.overlayOptions(settings, front));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    int count = count(settings);

    Pipeline lattices =
        Pipeline.of(
            Stage.of(
                Layers.OVERLAY_TREES,
                sheet -> take(parser.parses(sheet.get(LATTICE)), count, front),
                LATTICE));
    if (count > 1) {
      return lattices.then(
          Stage.of(
              Layers.OVERLAY_TREES, sheet -> take(parser.parses(sheet.sentence()), count, front)));
    }
    return lattices
        .then(
            Stage.of(
                Layers.OVERLAY_TREES,
                sheet -> List.of(parser.parse(sheet.sentence(), sheet.posTags(), sheet.chunks())),
                Layers.POS_TAGS,
                Layers.CHUNKS))
        .then(Stage.of(Layers.OVERLAY_TREES, sheet -> List.of(parser.parse(sheet.sentence()))));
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
}
