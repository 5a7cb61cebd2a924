package org.cuteforce.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.cuteforce.Model;
import org.cuteforce.encoder.internal.Encoder;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.internal.Neural;
import org.cuteforce.internal.Scorers;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Network;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.TransitionSystem;
import org.cuteforce.tag.internal.ItemTagger;
import org.cuteforce.train.internal.network.Checkpoint;
import org.cuteforce.train.internal.network.Design;
import org.cuteforce.train.internal.network.NetworkTrainer;
import org.cuteforce.train.internal.network.Schedule;
import org.cuteforce.train.internal.network.TreeExample;
import org.cuteforce.train.internal.parse.ParseExample;
import org.cuteforce.train.internal.parse.RankerTrainer;
import org.cuteforce.train.internal.tag.TaggedExample;
import org.cuteforce.train.lexicon.Lexicon;

/** One run of a {@link NeuralTraining}. */
final class NeuralRun {
  private static final double READING_COST = 30;
  private static final double RANKER_COST = 60;

  /** What a pass over the treebank costs without a pretrained encoder, and with one. */
  private static final double EPOCH_COST = 60;

  private static final double LARGE_EPOCH_COST = 180;

  /** How many times an epoch shows each gold tree, if there are a teacher's too. */
  private static final int GOLD_WEIGHT = 2;

  /** The folds on whose failures the ranker is trained. */
  private static final int RANKER_FOLDS = 3;

  /** The share of the usual learning rate with which a trained network goes on. */
  private static final float ADAPTING_RATE = 0.1f;

  private final NeuralTraining recipe;
  private final Progress progress;

  NeuralRun(NeuralTraining recipe, Progress progress) {
    this.recipe = recipe;
    this.progress = progress;
  }

  byte[] train(List<Path> profiles, Lexicon lexicon, List<Path> tagged) throws IOException {
    Taught taught = Taught.read(recipe.labels);
    double networkCost =
        recipe.passes()
            * (recipe.isLarge() ? LARGE_EPOCH_COST : EPOCH_COST)
            * (taught.isEmpty() ? 1 : 6);
    Meter meter =
        new Meter(
            progress,
            READING_COST
                + BaseParts.COST
                + networkCost
                + RANKER_COST
                + (recipe.isLarge() ? LargeParts.COST : 0));
    TrainingData data =
        TrainingData.read(
            profiles, lexicon, tagged, meter.stage("reading", READING_COST, profiles.size()));
    String record = settings() + data.record() + taught.record();
    Checkpoint saved = checkpoint(record, recipe.fitting());
    LargeParts large = recipe.isLarge() ? new LargeParts(tagged, recipe, record) : null;
    BaseParts base = BaseParts.train(data, taught.tagged(), recipe.seed, meter, progress);
    List<TaggedExample> labelled = taught.examples(base.parts());
    Parts parts = large == null ? base.parts() : large.train(base, labelled, meter);
    List<TreeExample> gold = TreeExample.of(base.tagged(), base.grammar().supertags());
    List<TreeExample> samples =
        new ArrayList<>(TreeExample.of(labelled, base.grammar().supertags()));
    Collections.nCopies(taught.isEmpty() ? 1 : GOLD_WEIGHT, gold).forEach(samples::addAll);
    NetworkTrainer trainer =
        NetworkTrainer.of(samples, base.grammar(), recipe.fitting(), recipe.seed);
    parts =
        with(parts, trainer.train(samples, schedule(saved, meter.share("network", networkCost))));
    LinearModel ranker = ranker(base, parts);
    meter.stage("ranker", RANKER_COST, 1).run();
    return (large == null ? parts : large.withArcs(parts))
        .with(ModelParts.RANKER, ranker)
        .toBytes(record);
  }

  byte[] adapt() throws IOException {
    Taught taught = Taught.read(recipe.labels);
    Parts fast = ModelParts.own(ModelParts.open(Model.NAMES.get(0)));
    Grammar grammar = fast.get(ModelParts.GRAMMAR).grammar();
    Design design = Design.FAST.withRate(ADAPTING_RATE * Design.FAST.rate());
    String record = settings() + "adapted from: " + Model.NAMES.get(0) + "\n" + taught.record();
    Checkpoint saved = checkpoint(record, design);
    List<TreeExample> samples = TreeExample.of(taught.examples(fast), grammar.supertags());
    if (samples.isEmpty()) {
      throw new IOException(recipe.labels + ": no sentence has a tree to learn from");
    }
    NetworkTrainer trainer =
        NetworkTrainer.after(fast.get(ModelParts.NETWORK).network(), grammar, design);
    return with(
            fast,
            trainer.train(samples, schedule(saved, new Meter(progress, 1).share("network", 1))))
        .toBytes(record);
  }

  private String settings() {
    return "seed: " + recipe.seed + "\nepochs: " + recipe.passes() + "\n";
  }

  private Checkpoint checkpoint(String record, Design design) throws IOException {
    Checkpoint saved = new Checkpoint(recipe.checkpoint, record + design.describe());
    saved.check();
    return saved;
  }

  private Schedule schedule(Checkpoint saved, DoubleConsumer onStep) {
    return new Schedule(recipe.passes(), recipe.seed, saved, onStep);
  }

  private Parts with(Parts parts, Network trained) {
    return parts.with(
        ModelParts.NETWORK,
        Neural.of(recipe.rounded ? trained.rounded() : trained, parts, Kernels.best()));
  }

  /** The network has seen these sentences, and still fails on enough of them to learn from. */
  private LinearModel ranker(BaseParts base, Parts parts) {
    Scorers worker = Scorers.of(parts, false);
    ItemTagger tagger = Scorers.supertagger(parts);
    Encoder encoder = new Encoder(parts.get(ModelParts.NETWORK).encoder());
    List<ParseExample> sentences = new ArrayList<>();
    for (TaggedExample example : base.tagged()) {
      if (example.gold().fold() < RANKER_FOLDS) {
        List<Word> items = example.itemsIn(base.dictionary());
        encoder.attach(items);
        tagger.tag(items);
        sentences.add(ParseExample.of(example.gold(), items));
      }
    }
    TransitionSystem system =
        new TransitionSystem(base.grammar(), worker.oracle(), base.cfg().filter());
    return RankerTrainer.train(sentences, system, worker.unit(), recipe.seed);
  }
}
