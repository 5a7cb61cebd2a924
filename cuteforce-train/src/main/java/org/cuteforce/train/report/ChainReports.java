package org.cuteforce.train.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.SentenceSplitter;
import org.cuteforce.train.corpus.GoldChains;
import org.cuteforce.train.internal.evaluate.EntityScore;

/** Scores coreference, from the raw text of each document. Stateless. */
public final class ChainReports {
  private ChainReports() {}

  /** Returns the figures for some files that {@link GoldChains#read} takes, as a line of JSON. */
  public static String of(Pipeline parser, List<Path> sources) throws IOException {
    List<GoldChains> documents = new ArrayList<>();
    for (Path source : sources) {
      List<GoldChains> own = GoldChains.read(source);
      if (own.get(0).coverage() == GoldChains.Coverage.SOME_TYPES) {
        throw new IOException(source + ": has no trees, by whose heads the mentions are matched");
      }
      documents.addAll(own);
    }
    EntityScore score = new EntityScore();
    for (GoldChains gold : documents) {
      List<Sheet> sheets = Sheet.ofEach(SentenceSplitter.split(gold.text()));
      score.add(
          gold,
          parser.run(
              sheets,
              gold.trees().isEmpty()
                  ? List.of(Layers.MENTIONS)
                  : List.of(Layers.MENTIONS, Layers.FACTS)));
    }
    Figures json = new Figures().count("documents", documents.size());
    score.figures().forEach(json::add);
    return json.toString();
  }
}
