package org.cuteforce.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.chunk.internal.ChunkModel;
import org.cuteforce.internal.Components;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.ModelFile;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.parse.internal.CfgFilter;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.OracleModel;
import org.cuteforce.parse.internal.ParserModel;
import org.cuteforce.tag.internal.Dictionary;
import org.cuteforce.tag.internal.LinearPosTagger;
import org.cuteforce.tag.internal.LinearSupertagger;
import org.cuteforce.tag.internal.PosModel;
import org.cuteforce.tag.internal.Supertags;
import org.cuteforce.tag.internal.Word;
import org.cuteforce.train.corpus.Lexicon;
import org.cuteforce.train.internal.chunk.ChunkTrainer;
import org.cuteforce.train.internal.grammar.CfgHarvester;
import org.cuteforce.train.internal.grammar.DictionaryBuilder;
import org.cuteforce.train.internal.grammar.Example;
import org.cuteforce.train.internal.grammar.Examples;
import org.cuteforce.train.internal.grammar.GrammarBuilder;
import org.cuteforce.train.internal.parse.BeamTrainer;
import org.cuteforce.train.internal.parse.OracleTrainer;
import org.cuteforce.train.internal.parse.ParseExample;
import org.cuteforce.train.internal.parse.RankerTrainer;
import org.cuteforce.train.internal.tag.ItemFinderTrainer;
import org.cuteforce.train.internal.tag.PosTrainer;
import org.cuteforce.train.internal.tag.SupertagTrainer;
import org.cuteforce.train.internal.tag.TaggedExample;

/**
 * Trains every part of a model, each on what the parts before it make of text that they have not
 * seen. The same data and seed give the same bytes, on any number of cores.
 */
public final class Trainer {
  /** The supertaggers that each leave out a part of the treebank. Divides the number of folds. */
  private static final int JACKKNIVES = 5;

  /** The folds on which the ranker learns from the failures of an oracle that has not seen them. */
  private static final int RANKER_FOLDS = 3;

  /** One tree in so many is also shown in lower case, and another one in capitals. */
  private static final int RECASE_EVERY = 40;

  private static final double READING_COST = 30;
  private static final double POS_COST = 10;
  private static final double ITEMS_COST = 10;
  private static final double SUPERTAG_COST = 170;
  private static final double ORACLE_COST = 230;
  private static final double BEAM_COST = 600;
  private static final double PARSER_COST =
      READING_COST + POS_COST + ITEMS_COST + SUPERTAG_COST + ORACLE_COST + BEAM_COST;
  private static final double CHUNKER_COST = 40;

  private final long seed;
  private final Progress progress;
  private final Meter meter;

  private Trainer(long seed, Progress progress, double cost) {
    this.seed = seed;
    this.progress = progress;
    meter = new Meter(progress, cost);
  }

  /**
   * Returns the bytes of a model file without a chunker.
   *
   * @param profiles [incr tsdb()] profiles with gold derivations
   * @param lexicon the entries that the derivations name
   * @param tagged CoNLL-U files with Penn tags in their XPOS column
   * @throws IOException if a source is damaged, or holds nothing to learn from
   */
  public static byte[] train(
      List<Path> profiles, Lexicon lexicon, List<Path> tagged, long seed, Progress progress)
      throws IOException {
    return train(profiles, lexicon, tagged, List.of(), seed, progress);
  }

  /**
   * Returns the bytes of a model file that also has a chunker, unless {@code chunked} is empty.
   *
   * @param chunked CoNLL-2000 files
   * @throws IOException if a source is damaged, or holds nothing to learn from
   */
  public static byte[] train(
      List<Path> profiles,
      Lexicon lexicon,
      List<Path> tagged,
      List<Path> chunked,
      long seed,
      Progress progress)
      throws IOException {
    Trainer trainer =
        new Trainer(seed, progress, PARSER_COST + (chunked.isEmpty() ? 0 : CHUNKER_COST));
    // A fault in the chunks is reported before the long work on the treebank.
    ChunkData chunks = chunked.isEmpty() ? null : ChunkData.read(chunked);
    Runnable onProfile = trainer.meter.stage("reading", READING_COST, profiles.size());
    TrainingData data = TrainingData.read(profiles, lexicon, tagged, onProfile);
    Map<String, ModelOutput> sections = trainer.train(data).toSections();
    if (chunks == null) {
      return trainer.toBytes(data.record(), sections);
    }
    sections.put(ChunkModel.SECTION, trainer.chunker(chunks));
    return trainer.toBytes(data.record() + chunks.record(), sections);
  }

  /**
   * Returns the bytes of a model file that holds only a chunker.
   *
   * @param chunked CoNLL-2000 files
   * @throws IOException if a source is damaged, or holds nothing to learn from
   */
  public static byte[] trainChunker(List<Path> chunked, long seed, Progress progress)
      throws IOException {
    Trainer trainer = new Trainer(seed, progress, CHUNKER_COST);
    ChunkData chunks = ChunkData.read(chunked);
    return trainer.toBytes(chunks.record(), Map.of(ChunkModel.SECTION, trainer.chunker(chunks)));
  }

  private byte[] toBytes(String sources, Map<String, ModelOutput> sections) {
    return ModelFile.toBytes("seed: " + seed + "\n" + sources, sections);
  }

  private ModelOutput chunker(ChunkData data) {
    Runnable onEpoch = meter.stage("chunker", CHUNKER_COST, ChunkTrainer.EPOCHS);
    ModelOutput section = new ModelOutput();
    ChunkTrainer.train(data.sentences(), seed, onEpoch).write(section);
    return section;
  }

  private Components train(TrainingData data) throws IOException {
    Grammar grammar = GrammarBuilder.build(data.trees(), data.lexicon());
    Supertags supertags = grammar.supertags();
    List<Example> examples = usable(data, grammar);
    CfgHarvester cfg = new CfgHarvester(examples, grammar);
    DictionaryBuilder dictionaries = new DictionaryBuilder(examples, data.lexicon(), supertags);
    Dictionary dictionary = dictionaries.build(DictionaryBuilder.NO_FOLD);
    PosModel pos =
        PosTrainer.train(
            data.tagged(),
            dictionary,
            seed,
            meter.stage("POS tagger", POS_COST, PosTrainer.EPOCHS));
    List<TaggedExample> tagged = tag(examples, dictionaries, pos);
    LinearModel itemFinder =
        ItemFinderTrainer.train(
            tagged, seed, meter.stage("lexical items", ITEMS_COST, ItemFinderTrainer.EPOCHS));
    List<LinearModel> supertaggers = supertaggers(tagged, supertags);
    List<ParseExample> sentences = jackknife(tagged, supertaggers, supertags);
    ParserModel parser = parser(sentences, grammar, cfg);
    return new Components(dictionary, pos, itemFinder, supertaggers.get(JACKKNIVES), parser);
  }

  private ParserModel parser(List<ParseExample> sentences, Grammar grammar, CfgHarvester harvest) {
    CfgFilter cfg = harvest.filter();
    Map<Boolean, List<ParseExample>> heldOut =
        sentences.stream().collect(Collectors.partitioningBy(s -> s.gold().fold() < RANKER_FOLDS));
    List<ParseExample> seen = heldOut.getOrDefault(false, List.of());
    List<ParseExample> unseen = heldOut.getOrDefault(true, List.of());
    Runnable onEpoch = meter.stage("oracle", ORACLE_COST, 2 * OracleTrainer.EPOCHS);
    List<OracleModel> oracles =
        Stream.of(sentences, seen)
            .parallel()
            .map(examples -> OracleTrainer.train(examples, grammar, cfg, seed, onEpoch))
            .toList();
    LinearModel ranker = RankerTrainer.train(unseen, grammar, cfg, oracles.get(1), seed);
    OracleModel beamOracle =
        BeamTrainer.train(
            sentences, grammar, cfg, seed, meter.stage("beam", BEAM_COST, BeamTrainer.EPOCHS));
    return new ParserModel(grammar, cfg, harvest.roots(), oracles.get(0), ranker, beamOracle);
  }

  private List<Example> usable(TrainingData data, Grammar grammar) throws IOException {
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

  /** Returns a supertagger without each part of the treebank, then one that has seen it all. */
  private List<LinearModel> supertaggers(List<TaggedExample> tagged, Supertags supertags) {
    Runnable onEpoch =
        meter.stage("supertagger", SUPERTAG_COST, (JACKKNIVES + 1) * SupertagTrainer.EPOCHS);
    return IntStream.rangeClosed(0, JACKKNIVES)
        .parallel()
        .mapToObj(part -> tagged.stream().filter(example -> part(example) != part).toList())
        .map(examples -> SupertagTrainer.train(examples, supertags, seed, onEpoch))
        .toList();
  }

  private static List<ParseExample> jackknife(
      List<TaggedExample> tagged, List<LinearModel> supertaggers, Supertags supertags) {
    LinearSupertagger[] byFold = new LinearSupertagger[Examples.FOLDS];
    List<ParseExample> sentences = new ArrayList<>(tagged.size());
    for (TaggedExample example : tagged) {
      int fold = example.gold().fold();
      if (byFold[fold] == null) {
        byFold[fold] =
            new LinearSupertagger(supertaggers.get(part(example)), example.dictionary(), supertags);
      }
      List<Word> items = example.items();
      byFold[fold].tag(items);
      sentences.add(ParseExample.of(example.gold(), items));
    }
    return sentences;
  }

  private static int part(TaggedExample example) {
    return example.gold().fold() % JACKKNIVES;
  }
}
