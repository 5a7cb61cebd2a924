package org.cuteforce.train.internal.ud;

import java.util.List;
import java.util.stream.IntStream;
import org.cuteforce.internal.CoreStages;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.train.corpus.GoldDependencies;
import org.cuteforce.train.internal.corpus.ConlluSentence;
import org.cuteforce.train.internal.evaluate.PosScore;
import org.cuteforce.train.internal.tag.PosTrainer;
import org.cuteforce.ud.UdWord;
import org.cuteforce.ud.internal.Clues;

/** What the earlier stages make of a treebank's sentences, as if they had never seen them. */
final class Unseen {
  static final int FOLDS = 4;

  /** A POS tagger that is right more often than this was trained on these sentences. */
  private static final double SEEN = 0.98;

  private Unseen() {}

  /** Returns the clues that some stages give for each sentence. */
  static List<Clues> of(CoreStages stages, List<Sheet> sheets) {
    Pipeline pipeline = stages.pipeline();
    int group = 200;
    return IntStream.range(0, (sheets.size() + group - 1) / group)
        .parallel()
        .mapToObj(
            i ->
                pipeline.run(
                    sheets.subList(i * group, Math.min(sheets.size(), (i + 1) * group)),
                    List.of(CoreStages.CLUES)))
        .flatMap(List::stream)
        .map(sheet -> sheet.get(CoreStages.CLUES).orElseThrow())
        .toList();
  }

  /** Returns the sentences. If the tagger knows them, each brings the tags of one that does not. */
  static List<Sheet> sheets(CoreStages stages, List<GoldDependencies> gold, long seed) {
    List<ConlluSentence> tagged =
        gold.stream()
            .map(
                one ->
                    new ConlluSentence(
                        one.sentence(), one.words().stream().map(UdWord::xpos).toList(), false))
            .toList();
    List<Sheet> sheets = Sheet.ofEach(gold.stream().map(GoldDependencies::sentence).toList());
    if (gold.size() < 1000 || PosScore.accuracy(stages.pipeline(), tagged) < 100 * SEEN) {
      return sheets;
    }
    List<Pipeline> taggers =
        IntStream.range(0, FOLDS)
            .parallel()
            .mapToObj(
                fold -> {
                  List<ConlluSentence> others =
                      IntStream.range(0, tagged.size())
                          .filter(i -> fold(i) != fold)
                          .mapToObj(tagged::get)
                          .toList();
                  return new CoreStages(
                          stages
                              .parts()
                              .with(
                                  ModelParts.POS,
                                  PosTrainer.train(
                                      others,
                                      List.of(),
                                      stages.parts().get(ModelParts.DICTIONARY),
                                      seed,
                                      () -> {})),
                          ParserOptions.defaults())
                      .pipeline();
                })
            .toList();
    return IntStream.range(0, sheets.size())
        .mapToObj(
            i ->
                sheets
                    .get(i)
                    .with(
                        Layers.POS_TAGS,
                        taggers.get(fold(i)).run(sheets.get(i), Layers.POS_TAGS).posTags()))
        .toList();
  }

  /** Neighbouring sentences share their rare words, so they share a fold. */
  static int fold(int sentence) {
    return sentence / 50 % FOLDS;
  }
}
