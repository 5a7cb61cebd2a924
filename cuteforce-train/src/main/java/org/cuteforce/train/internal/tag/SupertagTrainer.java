package org.cuteforce.train.internal.tag;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.tag.internal.ItemTagger;
import org.cuteforce.tag.internal.LinearTagRanker;
import org.cuteforce.tag.internal.TagScorer;
import org.cuteforce.train.internal.learn.Dropout;
import org.cuteforce.train.internal.learn.Epochs;
import org.cuteforce.train.internal.learn.Packer;
import org.cuteforce.train.internal.learn.Perceptron;

/** Trains the supertagger, on its own earlier decisions, with a margin and with dropout. */
public final class SupertagTrainer {
  /** The passes over the data. */
  public static final int EPOCHS = 5;

  private static final int MARGIN = 30;
  private static final double DROPOUT = 0.1;
  private static final int MAX_BYTES = 3_800_000;

  private final Supertags supertags;
  private final Perceptron perceptron;

  private SupertagTrainer(Supertags supertags) {
    this.supertags = supertags;
    perceptron = new Perceptron(supertags.partCount() + Dictionary.PRIORS);
  }

  /** Trains a model, and calls {@code onEpoch} after each pass. */
  public static LinearModel train(
      List<TaggedExample> examples, Supertags supertags, long seed, Runnable onEpoch) {
    SupertagTrainer trainer = new SupertagTrainer(supertags);
    SplittableRandom random = new SplittableRandom(seed);
    Dropout dropout = new Dropout(DROPOUT);
    LinearModel learning =
        new LinearModel(TaggerFeatures.SUPERTAGS, dropout.over(trainer.perceptron));
    LinearTagRanker ranker = new LinearTagRanker(learning, supertags);
    IdentityHashMap<Dictionary, ItemTagger> taggers = new IdentityHashMap<>();
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      for (TaggedExample example : Epochs.shuffled(examples, random)) {
        ItemTagger tagger =
            taggers.computeIfAbsent(
                example.dictionary(), d -> new ItemTagger(ranker, d, supertags));
        List<Word> items = example.items();
        for (int i = 0; i < items.size(); i++) {
          dropout.draw(random);
          if (tagger.tag(items, i)) {
            trainer.learn(ranker.scorer(), example.gold().readings().get(i).tag());
          }
        }
      }
      onEpoch.run();
    }
    return new LinearModel(
        TaggerFeatures.SUPERTAGS, new Packer(trainer.perceptron).pack(MAX_BYTES));
  }

  private void learn(TagScorer candidates, int goldTag) {

    int gold = candidates.indexOf(goldTag);
    gold = gold < 0 ? closest(candidates, goldTag) : gold;
    int rival = -1;
    for (int i = 0; i < candidates.count(); i++) {
      rival = i != gold && (rival < 0 || candidates.score(i) > candidates.score(rival)) ? i : rival;
    }
    if (gold >= 0 && candidates.score(gold) - candidates.score(rival) < MARGIN) {
      Updates.prefer(candidates, gold, rival, 1, perceptron);
    }
    perceptron.tick();
  }

  /** Returns the candidate that best stands in for a supertag that is not on offer, or -1. */
  private int closest(TagScorer candidates, int goldTag) {
    int closest = -1;
    int best = -1;
    for (int i = 0; i < candidates.count(); i++) {
      int likeness = Likeness.of(candidates.tag(i), goldTag, supertags);
      if (likeness > best
          || (likeness == best && best >= 0 && candidates.score(i) > candidates.score(closest))) {
        best = likeness;
        closest = i;
      }
    }
    return closest;
  }
}
