package org.cuteforce.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.train.internal.corpus.PennTree;
import org.cuteforce.train.internal.corpus.PennTrees;
import org.cuteforce.train.internal.evaluate.BracketScore;

/** Scores the overlay parser against Penn-style trees. */
final class OverlayEvaluation {
  private OverlayEvaluation() {}

  /** Reads files and folders, each of which must have a tree. */
  static List<PennTree> read(List<Path> sources) throws IOException {
    List<PennTree> gold = new ArrayList<>();
    for (Path source : sources) {
      if (!gold.addAll(PennTrees.read(source))) {
        throw new IOException(source + ": no Penn-style tree; a folder needs .mrg files");
      }
    }
    return gold;
  }

  /** Returns the figures as a line of JSON. */
  static String figures(OverlayParser parser, List<PennTree> gold) {
    BracketScore score = new BracketScore();
    gold.forEach(tree -> score.add(tree, parser.parse(Tokenizer.sentence(tree.text()))));
    return new Figures()
        .count("sentences", score.sentences())
        .add("f1", score.f1())
        .add("crossing", score.crossing())
        .add("exact", score.exact())
        .add("coverage", score.coverage())
        .toString();
  }
}
