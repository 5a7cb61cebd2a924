package org.cuteforce.train;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cuteforce.Model;
import org.cuteforce.internal.CoreStages;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.ModelFile;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.parse.internal.CfgFilter;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.LinearOracle;
import org.cuteforce.parse.internal.OracleModel;
import org.cuteforce.parse.internal.TransitionSystem;
import org.cuteforce.train.corpus.GoldDependencies;
import org.cuteforce.train.corpus.GoldTree;
import org.cuteforce.train.internal.chunk.ChunkTrainer;
import org.cuteforce.train.internal.parse.BeamTrainer;
import org.cuteforce.train.internal.parse.OracleTrainer;
import org.cuteforce.train.internal.parse.ParseExample;
import org.cuteforce.train.internal.parse.RankerTrainer;
import org.cuteforce.train.internal.semantics.SemanticsTrainer;
import org.cuteforce.train.internal.teach.LabelFile;
import org.cuteforce.train.internal.ud.UdTrainer;
import org.cuteforce.train.lexicon.Lexicon;
import org.jspecify.annotations.Nullable;

/**
 * Trains every part of a linear model, each on what the parts before it make of text that they have
 * not seen. The same data and seed give the same bytes, on any number of cores. Thread-safe.
 */
public final class Trainer {
  /** The folds on which the ranker learns from the failures of an oracle that has not seen them. */
  private static final int RANKER_FOLDS = 3;

  /** The dependencies take so many labelled sentences for each gold one. */
  private static final int LABELS_PER_GOLD = 2;

  private static final int BEAM_BYTES = 10_000_000;

  private static final double READING_COST = 30;

  private static final double ORACLE_COST = 230;
  private static final double BEAM_COST = 600;
  private static final double PARSER_COST =
      READING_COST + BaseParts.COST + Jackknife.COST + ORACLE_COST + BEAM_COST;
  private static final double CHUNKER_COST = 40;
  private static final double SEMANTICS_COST = 100;

  private final long seed;
  private final Progress progress;
  private final Meter meter;

  private Trainer(long seed, Progress progress, double cost) {
    this.seed = seed;
    this.progress = progress;
    meter = new Meter(progress, cost);
  }

  /**
   * Returns the bytes of a model file, which has a chunker unless {@code chunked} is empty.
   *
   * @param profiles [incr tsdb()] profiles with gold derivations
   * @param lexicon the entries that the derivations name
   * @param tagged CoNLL-U files with Penn tags in their XPOS column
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
    Parts parts = trainer.train(data);
    if (chunks == null) {
      return trainer.toBytes(data.record(), parts);
    }
    return trainer.toBytes(data.record() + chunks.record(), trainer.withChunker(parts, chunks));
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
    return trainer.toBytes(chunks.record(), trainer.withChunker(Parts.NONE, chunks));
  }

  /**
   * Returns the bytes of a model file that holds only the semantics.
   *
   * @param grammar the ERG's folder, with which the gold derivations are rebuilt
   * @throws IOException if a source is damaged, or the grammar rebuilds nothing
   */
  public static byte[] trainSemantics(List<Path> profiles, Path grammar, Progress progress)
      throws IOException {
    Meter meter = new Meter(progress, READING_COST + SEMANTICS_COST);
    StringBuilder record = new StringBuilder();
    List<GoldTree> trees =
        TrainingData.readTrees(
            profiles,
            Lexicon.ofGrammar(grammar),
            meter.stage("reading", READING_COST, profiles.size()),
            "semantics from ",
            record);
    Runnable onStep = meter.stage("semantics", SEMANTICS_COST, SemanticsTrainer.STEPS);
    return Parts.NONE
        .with(ModelParts.SEMANTICS, SemanticsTrainer.train(grammar, trees, progress::warn, onStep))
        .toBytes(record.toString());
  }

  /**
   * Returns a model file with the parts of one that was just trained, and the semantics of another.
   */
  public static byte[] withSemantics(byte[] model, byte[] semantics) throws IOException {
    ModelFile first = ModelFile.read(new ByteArrayInputStream(model), "the model");
    ModelFile second = ModelFile.read(new ByteArrayInputStream(semantics), "the semantics");
    return ModelParts.own(first)
        .with(ModelParts.SEMANTICS, ModelParts.own(second).get(ModelParts.SEMANTICS))
        .toBytes(first.record());
  }

  /**
   * Returns the bytes of a model file that holds only the stage of Universal Dependencies. It
   * learns from the trees of the embedded models.
   *
   * @param treebanks CoNLL-U files
   * @param labels a folder that {@link Teaching#label} has filled, if there is one
   * @throws IOException if one is damaged, or they hold no sentence
   */
  public static byte[] trainUd(
      List<Path> treebanks, @Nullable Path labels, long seed, Progress progress)
      throws IOException {
    StringBuilder record = new StringBuilder("seed: " + seed + "\n");
    List<GoldDependencies> gold = new ArrayList<>();
    for (Path file : treebanks) {
      List<GoldDependencies> sentences = GoldDependencies.read(file);
      gold.addAll(sentences);
      TrainingData.describe(
          "dependencies " + file.getFileName(),
          "sentences",
          sentences.stream().map(one -> one.sentence().text()),
          record);
    }
    if (gold.isEmpty()) {
      throw new IOException(treebanks.get(0) + ": no sentence to learn from");
    }
    List<GoldDependencies> labelled =
        labels == null
            ? List.of()
            : LabelFile.readAll(labels).stream()
                .limit((long) LABELS_PER_GOLD * gold.size())
                .map(one -> new GoldDependencies(one.sentence(), one.words()))
                .toList();
    if (labels != null) {
      TrainingData.describe(
          "model-labelled",
          "sentences",
          labelled.stream().map(one -> one.sentence().text()),
          record);
    }
    List<CoreStages> models = new ArrayList<>();
    for (String name : Model.NAMES) {
      models.add(new CoreStages(ModelParts.named(name), ParserOptions.defaults()));
    }
    Runnable onStep = new Meter(progress, 1).stage("dependencies", 1, UdTrainer.STEPS);
    return Parts.NONE
        .with(ModelParts.UD, UdTrainer.train(gold, labelled, models, seed, onStep))
        .toBytes(record.toString());
  }

  private byte[] toBytes(String sources, Parts parts) {
    return parts.toBytes("seed: " + seed + "\n" + sources);
  }

  private Parts withChunker(Parts parts, ChunkData data) {
    Runnable onEpoch = meter.stage("chunker", CHUNKER_COST, ChunkTrainer.EPOCHS);
    return parts.with(ModelParts.CHUNKER, ChunkTrainer.train(data.sentences(), seed, onEpoch));
  }

  private Parts train(TrainingData data) throws IOException {
    BaseParts base = BaseParts.train(data, List.of(), seed, meter, progress);
    Grammar grammar = base.grammar();
    Jackknife jackknife = Jackknife.train(base, seed, meter);
    List<ParseExample> sentences = jackknife.sentences();
    CfgFilter cfg = base.cfg().filter();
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
    TransitionSystem partial =
        new TransitionSystem(grammar, new LinearOracle(oracles.get(1), grammar), cfg);
    LinearModel ranker = RankerTrainer.train(unseen, partial, oracles.get(1).unit(), seed);
    OracleModel beamOracle =
        BeamTrainer.train(
            sentences,
            grammar,
            cfg,
            BEAM_BYTES,
            seed,
            meter.stage("beam", BEAM_COST, BeamTrainer.EPOCHS));
    return base.parts()
        .with(ModelParts.SUPERTAGGER, jackknife.supertagger())
        .with(ModelParts.RANKER, ranker)
        .with(ModelParts.BEAM_ORACLE, beamOracle)
        .with(ModelParts.ORACLE, oracles.get(0));
  }
}
