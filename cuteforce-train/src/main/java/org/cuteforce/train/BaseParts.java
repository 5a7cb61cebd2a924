package org.cuteforce.train;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.cuteforce.encoder.internal.Encoder;
import org.cuteforce.encoder.internal.Encoding;
import org.cuteforce.head.internal.Heads;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.internal.Scorers;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.ParserModel;
import org.cuteforce.parse.internal.TransitionSystem;
import org.cuteforce.tag.internal.ItemTagger;
import org.cuteforce.tag.internal.NeuralPosTagger;
import org.cuteforce.tag.internal.TagCandidates;
import org.cuteforce.train.internal.grammar.CfgHarvester;
import org.cuteforce.train.internal.grammar.DictionaryBuilder;
import org.cuteforce.train.internal.grammar.Example;
import org.cuteforce.train.internal.grammar.Examples;
import org.cuteforce.train.internal.grammar.GrammarBuilder;
import org.cuteforce.train.internal.network.Chunks;
import org.cuteforce.train.internal.network.Sample;
import org.cuteforce.train.internal.network.Targets;
import org.cuteforce.train.internal.network.TreeExample;
import org.cuteforce.train.internal.parse.ParseExample;
import org.cuteforce.train.internal.parse.RankerTrainer;
import org.cuteforce.train.internal.tag.ItemFinderTrainer;
import org.cuteforce.train.internal.tag.TaggedExample;

/**
 * The parts that every kind of model has, and the treebank as they see it.
 *
 * @param tagged the gold trees, each looked up in a dictionary that never saw it
 */
record BaseParts(
    Grammar grammar, CfgHarvester cfg, Dictionary dictionary, List<TaggedExample> tagged) {

  /** The folds on whose failures the ranker is trained. */
  private static final int RANKER_FOLDS = 3;

  /** So many sentences are encoded together. */
  private static final int GROUP = 100;

  /** One tree in so many is also shown in lower case, and another one in capitals. */
  private static final int RECASE_EVERY = 40;

  static BaseParts of(TrainingData data, Progress progress) throws IOException {
    Grammar grammar = GrammarBuilder.build(data.trees(), data.lexicon());
    List<Example> examples = usable(data, grammar, progress);
    DictionaryBuilder dictionaries =
        new DictionaryBuilder(examples, data.lexicon(), grammar.supertags());
    Dictionary dictionary = dictionaries.build(DictionaryBuilder.NO_FOLD);
    return new BaseParts(
        grammar, new CfgHarvester(examples, grammar), dictionary, lookUp(examples, dictionaries));
  }

  /** Returns the first parts of a model. */
  Parts parts() {
    return Parts.NONE
        .with(ModelParts.GRAMMAR, new ParserModel(grammar, cfg.filter(), cfg.roots()))
        .with(ModelParts.DICTIONARY, dictionary);
  }

  /** Returns the gold trees as a network learns from them. */
  List<Sample> samples() {
    IdentityHashMap<Dictionary, TagCandidates> offers = new IdentityHashMap<>();
    List<Sample> samples = new ArrayList<>();
    for (TaggedExample example : tagged) {
      TagCandidates candidates =
          offers.computeIfAbsent(
              example.dictionary(), known -> new TagCandidates(known, grammar.supertags()));
      TreeExample tree =
          new TreeExample(example.gold(), example.items(), candidates, grammar.supertags());
      samples.add(new Sample(example.tokens(), example.dictionary(), tree, Targets.EMPTY));
    }
    return samples;
  }

  /** Adds the two linear parts, which learn from what a model's network makes of the treebank. */
  Parts finish(Parts model, long seed) {
    Heads heads = model.get(ModelParts.SHARED_HEADS);
    NeuralPosTagger tagger = new NeuralPosTagger(heads);
    Encoder encoder = new Encoder(heads.encoder());
    ItemTagger supertagger = Scorers.supertagger(model);
    List<ParseExample> sentences = new ArrayList<>();
    for (List<TaggedExample> group : Chunks.of(tagged, GROUP)) {
      Iterator<Encoding> encodings =
          encoder.encode(group.stream().map(one -> one.tokensIn(dictionary)).toList()).iterator();
      for (TaggedExample example : group) {
        Encoding encoding = encodings.next();
        tagger.complete(encoding.words(), encoding);
        for (int i = 0; i < example.tokens().size(); i++) {
          example.tokens().get(i).pos = encoding.words().get(i).pos;
        }
        // The network has seen these sentences, and still fails on enough of them to learn from.
        if (example.gold().fold() < RANKER_FOLDS) {
          List<Word> items =
              Words.copies(
                  Words.ofItems(
                      example.text(), encoding.words(), example.gold().spans(), dictionary));
          encoder.attach(encoding, items);
          supertagger.tag(items);
          sentences.add(ParseExample.of(example.gold(), items));
        }
      }
    }
    Scorers scorers = Scorers.of(model, false);
    TransitionSystem system = new TransitionSystem(grammar, scorers.oracle(), cfg.filter());
    return model
        .with(ModelParts.ITEMS, ItemFinderTrainer.train(tagged, seed))
        .with(ModelParts.RANKER, RankerTrainer.train(sentences, system, scorers.unit(), seed));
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

  private static List<TaggedExample> lookUp(
      List<Example> examples, DictionaryBuilder dictionaries) {
    List<Dictionary> withoutFold =
        IntStream.range(0, Examples.FOLDS).parallel().mapToObj(dictionaries::build).toList();

    List<TaggedExample> tagged = new ArrayList<>();
    for (int i = 1; i <= examples.size(); i++) {
      Example example = examples.get(i - 1);
      Dictionary dictionary = withoutFold.get(example.fold());
      tagged.add(TaggedExample.of(example, dictionary));
      if (i % (RECASE_EVERY / 2) == 0) {
        Example recased =
            example.recased(
                i % RECASE_EVERY == 0 ? Character::toLowerCase : Character::toUpperCase);
        tagged.add(TaggedExample.of(recased, dictionary));
      }
    }
    return tagged;
  }
}
