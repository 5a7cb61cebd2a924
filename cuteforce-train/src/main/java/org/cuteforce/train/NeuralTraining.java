package org.cuteforce.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.internal.Neural;
import org.cuteforce.internal.Scorers;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Network;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.OracleModel;
import org.cuteforce.parse.internal.TransitionSystem;
import org.cuteforce.tag.internal.Encoder;
import org.cuteforce.tag.internal.ItemTagger;
import org.cuteforce.tag.internal.Word;
import org.cuteforce.train.internal.network.Autograd;
import org.cuteforce.train.internal.network.Checkpoint;
import org.cuteforce.train.internal.network.Design;
import org.cuteforce.train.internal.network.NetworkTrainer;
import org.cuteforce.train.internal.parse.BeamTrainer;
import org.cuteforce.train.internal.parse.ParseExample;
import org.cuteforce.train.internal.parse.RankerTrainer;
import org.cuteforce.train.internal.tag.TaggedExample;
import org.cuteforce.train.lexicon.Lexicon;

/**
 * Trains a model of the accurate kind. The artifact {@code cuteforce-torch} must be on the class
 * path. On one kind of processor, the same data and settings give the same bytes. Immutable; each
 * {@code with} method returns a changed copy.
 */
public final class NeuralTraining {
  /** The epochs of the embedded model. */
  public static final int EPOCHS = 16;

  private static final double READING_COST = 30;
  private static final double BEAM_COST = 600;
  private static final double EPOCH_COST = 220;
  private static final double RANKER_COST = 90;

  /** What the other parts of the embedded model leave of 25 MB. */
  private static final int BEAM_BYTES = 7_500_000;

  /** The folds on whose failures the ranker is trained. */
  private static final int RANKER_FOLDS = 3;

  private final Path checkpoint;
  private final int epochs;
  private final long seed;
  private final boolean quantize;
  private final Design design;

  private NeuralTraining(Path checkpoint, int epochs, long seed, boolean quantize, Design design) {
    this.design = design;
    this.checkpoint = checkpoint;
    this.epochs = epochs;
    this.seed = seed;
    this.quantize = quantize;
  }

  /** Returns the embedded model's settings, with a file to save after each epoch and to resume. */
  public static NeuralTraining savedIn(Path checkpoint) {
    return new NeuralTraining(checkpoint, EPOCHS, 1, true, Design.STANDARD);
  }

  /** Sets the passes over the treebank, of which there is at least one. */
  public NeuralTraining withEpochs(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("training takes at least 1 epoch, not " + count);
    }
    return new NeuralTraining(checkpoint, count, seed, quantize, design);
  }

  /** Sets what draws the first weights, and orders the examples. */
  public NeuralTraining withSeed(long newSeed) {
    return new NeuralTraining(checkpoint, epochs, newSeed, quantize, design);
  }

  /** Sets whether a weight is stored in one byte, or in the four that it was trained with. */
  public NeuralTraining withQuantization(boolean inOneByte) {
    return new NeuralTraining(checkpoint, epochs, seed, inOneByte, design);
  }

  NeuralTraining withDesign(Design newDesign) {
    return new NeuralTraining(checkpoint, epochs, seed, quantize, newDesign);
  }

  /**
   * Returns the bytes of a model file. The sources are those of {@link Trainer#train}.
   *
   * @throws IOException if a source is damaged, or the checkpoint is another run's
   */
  public byte[] train(List<Path> profiles, Lexicon lexicon, List<Path> tagged, Progress progress)
      throws IOException {
    Autograd autograd = Autograd.find();
    double networkCost = EPOCH_COST * epochs;
    Meter meter =
        new Meter(
            progress,
            READING_COST
                + Groundwork.COST
                + networkCost
                + Jackknife.COST
                + BEAM_COST
                + RANKER_COST);
    Runnable onProfile = meter.stage("reading", READING_COST, profiles.size());
    TrainingData data = TrainingData.read(profiles, lexicon, tagged, onProfile);
    String record = "seed: " + seed + "\nepochs: " + epochs + "\n" + data.record();
    Checkpoint saved = new Checkpoint(checkpoint, record + design.describe());
    saved.check();
    Groundwork ground = Groundwork.train(data, seed, meter, progress);

    NetworkTrainer trainer = new NetworkTrainer(ground.tagged(), ground.grammar(), design, seed);
    trainer.train(autograd, epochs, saved, meter.share("network", networkCost));
    Network network = trainer.network();

    Jackknife jackknife = Jackknife.train(ground, seed, meter);

    OracleModel linear =
        BeamTrainer.train(
            jackknife.sentences(),
            ground.grammar(),
            ground.cfg().filter(),
            BEAM_BYTES,
            seed,
            meter.stage("beam", BEAM_COST, BeamTrainer.EPOCHS));
    Parts parts =
        ground
            .parts()
            .with(ModelParts.SUPERTAGGER, jackknife.supertagger())
            .with(ModelParts.BEAM_ORACLE, linear);
    parts = parts.with(ModelParts.NETWORK, Neural.of(network, quantize, parts, Kernels.best()));
    LinearModel ranker = ranker(ground, parts);
    meter.stage("ranker", RANKER_COST, 1).run();
    return parts.with(ModelParts.RANKER, ranker).toBytes(record);
  }

  /** The network has seen these sentences, and still fails on enough of them to learn from. */
  private LinearModel ranker(Groundwork ground, Parts parts) {
    Grammar grammar = ground.grammar();
    Scorers worker = Scorers.of(parts, false);
    ItemTagger tagger = Scorers.supertagger(parts);
    Encoder encoder = new Encoder(parts.get(ModelParts.NETWORK).encoder());
    List<ParseExample> sentences = new ArrayList<>();
    for (TaggedExample example : ground.tagged()) {
      if (example.gold().fold() < RANKER_FOLDS) {
        List<Word> items = example.itemsIn(ground.dictionary());
        encoder.attach(encoder.encode(List.of(items)).get(0), items);
        tagger.tag(items);
        sentences.add(ParseExample.of(example.gold(), items));
      }
    }
    TransitionSystem system = new TransitionSystem(grammar, worker.oracle(), ground.cfg().filter());
    return RankerTrainer.train(sentences, system, worker.unit(), seed);
  }
}
