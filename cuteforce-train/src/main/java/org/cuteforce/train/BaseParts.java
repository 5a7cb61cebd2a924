package org.cuteforce.train;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.ParserModel;
import org.cuteforce.tag.internal.LinearPosTagger;
import org.cuteforce.tag.internal.PosModel;
import org.cuteforce.train.internal.corpus.ConlluSentence;
import org.cuteforce.train.internal.grammar.CfgHarvester;
import org.cuteforce.train.internal.grammar.DictionaryBuilder;
import org.cuteforce.train.internal.grammar.Example;
import org.cuteforce.train.internal.grammar.Examples;
import org.cuteforce.train.internal.grammar.GrammarBuilder;
import org.cuteforce.train.internal.tag.ItemFinderTrainer;
import org.cuteforce.train.internal.tag.PosTrainer;
import org.cuteforce.train.internal.tag.TaggedExample;

/**
 * The parts that every kind of model has, and the treebank as they see it.
 *
 * @param tagged the gold trees, each looked up in a dictionary that never saw it
 */
record BaseParts(
    Grammar grammar,
    CfgHarvester cfg,
    Dictionary dictionary,
    PosModel pos,
    LinearModel itemFinder,
    List<TaggedExample> tagged) {

  private static final double POS_COST = 10;
  private static final double ITEMS_COST = 10;

  /** The work, in a {@link Meter}'s units. */
  static final double COST = POS_COST + ITEMS_COST;

  /** One tree in so many is also shown in lower case, and another one in capitals. */
  private static final int RECASE_EVERY = 40;

  /** Trains the parts. The POS tagger also learns from a teacher's {@code labelled} sentences. */
  static BaseParts train(
      TrainingData data, List<ConlluSentence> labelled, long seed, Meter meter, Progress progress)
      throws IOException {
    Grammar grammar = GrammarBuilder.build(data.trees(), data.lexicon());
    List<Example> examples = usable(data, grammar, progress);
    DictionaryBuilder dictionaries =
        new DictionaryBuilder(examples, data.lexicon(), grammar.supertags());
    Dictionary dictionary = dictionaries.build(DictionaryBuilder.NO_FOLD);
    Runnable onEpoch = meter.stage("POS tagger", POS_COST, PosTrainer.EPOCHS);
    PosModel pos = PosTrainer.train(data.tagged(), labelled, dictionary, seed, onEpoch);
    List<TaggedExample> tagged = tag(examples, dictionaries, pos);
    LinearModel itemFinder =
        ItemFinderTrainer.train(
            tagged, seed, meter.stage("lexical items", ITEMS_COST, ItemFinderTrainer.EPOCHS));
    return new BaseParts(
        grammar, new CfgHarvester(examples, grammar), dictionary, pos, itemFinder, tagged);
  }

  /** Returns the first parts of a model. */
  Parts parts() {
    return Parts.NONE
        .with(ModelParts.GRAMMAR, new ParserModel(grammar, cfg.filter(), cfg.roots()))
        .with(ModelParts.DICTIONARY, dictionary)
        .with(ModelParts.POS, pos)
        .with(ModelParts.ITEMS, itemFinder);
  }

  private static List<Example> usable(TrainingData data, Grammar grammar, Progress progress)
      throws IOException {
    List<Example> examples = Examples.of(data.trees(), grammar);
    String reasons =
        "an entry is not in the lexicon, a word has no text, or the tree is not one that the"
            + " parser builds";
    if (examples.isEmpty()) {
      throw new IOException(
          data.trees().isEmpty()
              ? "the profiles hold no derivation to learn from"
              : "no derivation in the profiles can be used: " + reasons);
    } else if (examples.size() < data.trees().size()) {
      int all = data.trees().size();
      progress.warn("left out " + (all - examples.size()) + " of " + all + " trees: " + reasons);
    }
    return examples;
  }

  private static List<TaggedExample> tag(
      List<Example> examples, DictionaryBuilder dictionaries, PosModel pos) {
    List<Dictionary> withoutFold =
        IntStream.range(0, Examples.FOLDS).parallel().mapToObj(dictionaries::build).toList();
    LinearPosTagger tagger = new LinearPosTagger(pos);
    List<TaggedExample> tagged = new ArrayList<>();
    for (int i = 1; i <= examples.size(); i++) {
      Example example = examples.get(i - 1);
      Dictionary dictionary = withoutFold.get(example.fold());
      tagged.add(TaggedExample.of(example, dictionary, tagger));
      if (i % (RECASE_EVERY / 2) == 0) {
        Example recased =
            example.recased(
                i % RECASE_EVERY == 0 ? Character::toLowerCase : Character::toUpperCase);
        tagged.add(TaggedExample.of(recased, dictionary, tagger));
      }
    }
    return tagged;
  }
}
