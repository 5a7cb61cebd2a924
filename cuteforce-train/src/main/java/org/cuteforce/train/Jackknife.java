package org.cuteforce.train;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.tag.internal.ItemTagger;
import org.cuteforce.tag.internal.LinearTagRanker;
import org.cuteforce.train.internal.grammar.Examples;
import org.cuteforce.train.internal.parse.ParseExample;
import org.cuteforce.train.internal.tag.SupertagTrainer;
import org.cuteforce.train.internal.tag.TaggedExample;

/**
 * The linear supertagger, and the treebank as it would tag it without having seen it.
 *
 * @param sentences each with the readings of a supertagger that left it out
 */
record Jackknife(LinearModel supertagger, List<ParseExample> sentences) {
  /** The work, in a {@link Meter}'s units. */
  static final double COST = 170;

  /** The supertaggers that each leave out a part of the treebank. Divides the number of folds. */
  private static final int PARTS = 5;

  static Jackknife train(BaseParts base, long seed, Meter meter) {
    List<TaggedExample> tagged = base.tagged();
    Supertags supertags = base.grammar().supertags();
    Runnable onEpoch = meter.stage("supertagger", COST, (PARTS + 1) * SupertagTrainer.EPOCHS);
    // The last one leaves nothing out.
    List<LinearModel> supertaggers =
        IntStream.rangeClosed(0, PARTS)
            .parallel()
            .mapToObj(part -> tagged.stream().filter(example -> part(example) != part).toList())
            .map(examples -> SupertagTrainer.train(examples, supertags, seed, onEpoch))
            .toList();
    return new Jackknife(supertaggers.get(PARTS), tag(tagged, supertaggers, supertags));
  }

  private static List<ParseExample> tag(
      List<TaggedExample> tagged, List<LinearModel> supertaggers, Supertags supertags) {
    ItemTagger[] byFold = new ItemTagger[Examples.FOLDS];
    List<ParseExample> sentences = new ArrayList<>(tagged.size());
    for (TaggedExample example : tagged) {
      int fold = example.gold().fold();
      if (byFold[fold] == null) {
        byFold[fold] =
            new ItemTagger(
                new LinearTagRanker(supertaggers.get(part(example)), supertags),
                example.dictionary(),
                supertags);
      }
      List<Word> items = example.items();
      byFold[fold].tag(items);
      sentences.add(ParseExample.of(example.gold(), items));
    }
    return sentences;
  }

  private static int part(TaggedExample example) {
    return example.gold().fold() % PARTS;
  }
}
