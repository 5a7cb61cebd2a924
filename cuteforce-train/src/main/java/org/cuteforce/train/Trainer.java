package org.cuteforce.train;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.model.internal.ModelFile;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.train.corpus.GoldTree;
import org.cuteforce.train.internal.chunk.ChunkTrainer;
import org.cuteforce.train.internal.semantics.SemanticsTrainer;
import org.cuteforce.train.lexicon.Lexicon;

/**
 * Trains the parts that are no network: the chunker and the semantics. The same data and seed give
 * the same bytes, on any number of cores. Thread-safe.
 */
public final class Trainer {
  private static final double READING_COST = 30;

  private static final double CHUNKER_COST = 40;
  private static final double SEMANTICS_COST = 100;

  private Trainer() {}

  /**
   * Returns the bytes of a model file that holds only a chunker.
   *
   * @param chunked CoNLL-2000 files
   * @throws IOException if a source is damaged, or holds nothing to learn from
   */
  public static byte[] trainChunker(List<Path> chunked, long seed, Progress progress)
      throws IOException {
    ChunkData chunks = ChunkData.read(chunked);
    Runnable onEpoch =
        new Meter(progress, CHUNKER_COST).stage("chunker", CHUNKER_COST, ChunkTrainer.EPOCHS);
    return Parts.NONE
        .with(ModelParts.CHUNKER, ChunkTrainer.train(chunks.sentences(), seed, onEpoch))
        .toBytes("seed: " + seed + "\n" + chunks.record());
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

  /** Returns a model file with the parts of one that was just trained, and those of another. */
  public static byte[] join(byte[] model, byte[] more) throws IOException {
    ModelFile first = ModelFile.read(new ByteArrayInputStream(model), "the model");
    ModelFile second = ModelFile.read(new ByteArrayInputStream(more), "the further parts");
    return ModelParts.own(first)
        .with(ModelParts.own(second))
        .toBytes(first.record() + second.record().replaceFirst("^seed: .*\n", ""));
  }
}
