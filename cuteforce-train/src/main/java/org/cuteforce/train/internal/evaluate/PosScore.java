package org.cuteforce.train.internal.evaluate;

import java.util.List;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.train.internal.corpus.ConlluSentence;

/** Scores a POS tagger on gold tokens. */
public final class PosScore {
  private PosScore() {}

  /** Returns the percentage of tokens that get their gold tag. */
  public static double accuracy(Pipeline tagger, List<ConlluSentence> corpus) {
    long tokens = 0;
    long right = 0;
    for (ConlluSentence gold : corpus) {
      List<String> tags = tagger.run(Sheet.of(gold.sentence()), Layers.POS_TAGS).posTags();
      tokens += tags.size();
      for (int i = 0; i < tags.size(); i++) {
        right += tags.get(i).equals(gold.tags().get(i)) ? 1 : 0;
      }
    }
    return 100.0 * right / Math.max(1, tokens);
  }
}
