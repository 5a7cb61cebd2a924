package org.cuteforce.train.internal.tag;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.Templates;
import org.cuteforce.tag.internal.ItemFinder;
import org.cuteforce.tag.internal.SpanAtom;
import org.cuteforce.train.internal.learn.Epochs;
import org.cuteforce.train.internal.learn.Packer;
import org.cuteforce.train.internal.learn.Perceptron;

/** Trains the model that joins tokens into lexical items. */
public final class ItemFinderTrainer {
  /** The passes over the data. */
  private static final int EPOCHS = 6;

  private static final int MARGIN = 10;
  private static final int MAX_BYTES = 200_000;

  private static final Templates FEATURES =
      new Templates(
          SpanAtom.class,
          """
          KIND  FORM  KIND+PATTERNS  KIND+TAGS  LIKELIEST
          KIND+FIRST_WORD  KIND+LAST_WORD  KIND+FIRST_WORD+SECOND_WORD  PATTERNS+LAST_WORD
          FORM+TAGS  FORM+PATTERNS
          FORM+L1_WORD  FORM+L1_POS  LIKELIEST+L1_POS
          FORM+R1_WORD  FORM+R1_POS  LIKELIEST+R1_POS  FORM+R1_POS+R2_POS
          KIND+R1_WORD+R1_GLUED  PATTERNS+R1_POS
          """);

  private final Perceptron perceptron = new Perceptron(1);

  private ItemFinderTrainer() {}

  /** Trains a model. */
  public static LinearModel train(List<TaggedExample> examples, long seed) {
    ItemFinderTrainer trainer = new ItemFinderTrainer();
    LinearModel learning = new LinearModel(FEATURES, trainer.perceptron);
    IdentityHashMap<Dictionary, ItemFinder> finders = new IdentityHashMap<>();
    SplittableRandom random = new SplittableRandom(seed);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      for (TaggedExample example : Epochs.shuffled(examples, random)) {
        trainer.learn(
            example,
            finders.computeIfAbsent(example.dictionary(), d -> new ItemFinder(learning, d)));
      }
    }
    return new LinearModel(FEATURES, new Packer(trainer.perceptron).pack(MAX_BYTES));
  }

  private void learn(TaggedExample example, ItemFinder finder) {
    List<Word> pieces = new ArrayList<>();
    example.tokens().forEach(token -> finder.cut(example.text(), token, pieces));
    Map<Integer, Integer> goldEnds = new HashMap<>();
    example.gold().spans().forEach(span -> goldEnds.put(span.begin(), span.end()));
    for (int start = 0; start < pieces.size(); ) {
      int goldEnd = goldEnds.getOrDefault(pieces.get(start).begin, -1);
      int gold = 1;
      for (int rest = finder.lengths(pieces, start); rest != 0; rest &= rest - 1) {
        int length = Integer.numberOfTrailingZeros(rest);
        int sign = pieces.get(start + length - 1).end == goldEnd ? 1 : -1;
        if (sign * finder.score(pieces, start, length) < MARGIN) {
          perceptron.update(finder.scorer().keys, 0, sign);
        }
        perceptron.tick();
        gold = sign > 0 ? length : gold;
      }
      start += gold;
    }
  }
}
