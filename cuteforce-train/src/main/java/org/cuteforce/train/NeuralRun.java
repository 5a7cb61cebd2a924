package org.cuteforce.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.Model;
import org.cuteforce.encoder.internal.Contexts;
import org.cuteforce.encoder.internal.EncoderModel;
import org.cuteforce.head.internal.Classes;
import org.cuteforce.head.internal.Heads;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.internal.Neural;
import org.cuteforce.lemma.internal.ListedLemmas;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.model.internal.ModelFile;
import org.cuteforce.model.internal.Part;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Network;
import org.cuteforce.network.internal.Pretrained;
import org.cuteforce.network.internal.Transformer;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.train.internal.network.Checkpoint;
import org.cuteforce.train.internal.network.ContextCache;
import org.cuteforce.train.internal.network.Design;
import org.cuteforce.train.internal.network.Inventory;
import org.cuteforce.train.internal.network.NetworkTrainer;
import org.cuteforce.train.internal.network.Sample;
import org.cuteforce.train.internal.network.Schedule;
import org.cuteforce.train.lexicon.Lexicon;
import org.jspecify.annotations.Nullable;

/** One run of a {@link NeuralTraining}. */
final class NeuralRun {
  private static final double READING_COST = 30;
  private static final double CONTEXTS_COST = 400;
  private static final double FINISHING_COST = 60;

  /** What a pass over the treebank costs, and how many times as much with a teacher's labels. */
  private static final double EPOCH_COST = 60;

  private static final double TAUGHT_COST = 6;

  /** How many times an epoch shows each gold sentence, if there are a teacher's too. */
  private static final int GOLD_WEIGHT = 2;

  /**
   * The share of the usual learning rate with which a trained network goes on from a part of its
   * data.
   */
  private static final float ADAPTING_RATE = 0.1f;

  /** The share with which it goes on from all that it was trained on. */
  private static final float GOING_ON_RATE = 0.6f;

  /** The steps of new heads on a trained encoder, whose corpus may be small. */
  private static final int ADDING_WORDS = 300;

  private static final float ADDING_RATE = 0.002f;

  private static final String ENCODER = "FacebookAI/roberta-base";

  /** About so many sentences show the scale of that encoder's vectors. */
  private static final int SAMPLE = 400;

  private final NeuralTraining recipe;
  private final Progress progress;
  private final Taught taught;

  NeuralRun(NeuralTraining recipe, Progress progress) throws IOException {
    this.recipe = recipe;
    this.progress = progress;
    if (recipe.isLarge()) {
      Pretrained.Library.find();
    }
    taught = Taught.read(recipe.labels());
  }

  byte[] train(List<Path> profiles, Lexicon lexicon, List<Path> tagged) throws IOException {
    Meter meter = meter(READING_COST + FINISHING_COST);
    // The large model teaches, so it learns all that the tagged files have.
    boolean takesAll = recipe.isLarge() && recipe.treebanks().isEmpty();
    Corpora corpora = Corpora.read(tagged, takesAll ? tagged : recipe.treebanks(), recipe.names());
    Heads first = firstHeads(ModelParts.SHARED_HEADS, recipe.design());
    Inventory inventory = first == null ? inventory(corpora) : new Inventory(first.classes());
    if (inventory.classes().pairs().isEmpty()) {
      throw new IOException(tagged + ": no tagged sentence to train the POS tagger on");
    }
    TrainingData data =
        TrainingData.read(profiles, lexicon, meter.stage("reading", READING_COST, profiles.size()));
    String record = settings() + data.record() + corpora.record() + taught.record() + origin(data);
    Design design = recipe.fitting(recipe.design());
    design =
        first == null ? design : slowed(design, taught.isEmpty() ? ADAPTING_RATE : GOING_ON_RATE);
    Checkpoint saved = checkpoint(record, design);
    BaseParts base = BaseParts.of(data, progress);
    List<Sample> gold = new ArrayList<>(base.samples());
    gold.addAll(corpora.samples(inventory, base.dictionary()));
    List<Sample> labelled = taught.samples(inventory, base.dictionary(), base.grammar());
    Parts parts = base.parts();
    if (recipe.isLarge()) {
      parts = parts.with(ModelParts.TRANSFORMER, fit(gold));
      attachContexts(gold, labelled, parts, meter);
    }
    List<Sample> samples = mix(gold, labelled);
    NetworkTrainer trainer =
        first == null
            ? NetworkTrainer.of(samples, base.grammar(), inventory.classes(), design, recipe.seed())
            : NetworkTrainer.after(first, base.grammar(), design);
    parts = withShared(parts, run(trainer, samples, saved, meter), inventory.classes());
    parts = base.finish(parts, recipe.seed());
    meter.stage("lexical items and backtracking", FINISHING_COST, 1).run();
    return parts.toBytes(record);
  }

  /** Returns the network to go on from, if there is one. */
  private @Nullable Heads firstHeads(Part<Heads> part, Design design) throws IOException {
    Model start = recipe.start();
    if (start == null) {
      return null;
    }
    Parts parts = start.parts();
    if (!parts.has(part) || !design.encoder().isShapeOf(parts.get(part).network())) {
      throw new IOException("the model to go on from is not of the kind " + recipe.modelName());
    }
    return parts.get(part);
  }

  /** Returns the lines of the record that tell of that network. */
  private String origin(TrainingData data) throws IOException {
    Model start = recipe.start();
    if (start == null) {
      return "";
    } else if (!start.record().contains(data.record())) {
      throw new IOException("the model to go on from has learned from another treebank or lexicon");
    }
    return start.record().replace(data.record(), "").replaceAll("(?m)^(?=.)", "before: ");
  }

  /** Returns those lines of its record that begin in some way. */
  private String before(String prefix) {
    return Stream.ofNullable(recipe.start())
        .flatMap(start -> start.record().lines())
        .filter(line -> line.startsWith(prefix))
        .map(line -> "before: " + line.substring(prefix.length()) + "\n")
        .collect(Collectors.joining());
  }

  private static Design slowed(Design design, float share) {
    return design.withSteps(design.batchWords(), share * design.rate());
  }

  byte[] adapt() throws IOException {
    Parts fast = ModelParts.own(ModelParts.open(Model.NAMES.get(0)));
    Heads heads = fast.get(ModelParts.SHARED_HEADS);
    Design design = slowed(Design.FAST, ADAPTING_RATE);
    String record = settings() + "adapted from: " + Model.NAMES.get(0) + "\n" + taught.record();
    Checkpoint saved = checkpoint(record, design);
    List<Sample> samples =
        taught.samples(
            new Inventory(heads.classes()), fast.get(ModelParts.DICTIONARY), grammar(fast));
    if (samples.stream().allMatch(sample -> sample.tree() == null)) {
      throw new IOException(recipe.labels() + ": no sentence has a tree to learn from");
    }
    Network trained =
        run(NetworkTrainer.after(heads, grammar(fast), design), samples, saved, meter(0));
    return withShared(fast, trained, heads.classes()).toBytes(record);
  }

  /**
   * Gives an embedded model heads on an encoder of their own.
   *
   * @param afresh whether they start from nothing, and take the place of the model's
   */
  byte[] trainHeads(boolean afresh) throws IOException {
    Meter meter = meter(0);
    Corpora corpora = Corpora.read(List.of(), recipe.treebanks(), recipe.names());
    ModelFile file = ModelParts.open(recipe.modelName());
    Parts base = ModelParts.own(file);
    Design design = recipe.fitting(recipe.isLarge() ? Design.LARGE_HEADS : recipe.design());
    Heads first = afresh ? firstHeads(ModelParts.OWN_HEADS, design) : null;
    Inventory inventory = first == null ? inventory(corpora) : new Inventory(first.classes());
    design = afresh ? design : design.withSteps(ADDING_WORDS, ADDING_RATE);
    design = first == null ? design : slowed(design, GOING_ON_RATE);
    String added =
        settings() + corpora.record() + taught.record() + (first == null ? "" : before("heads: "));
    Checkpoint saved = checkpoint(added, design);
    Dictionary dictionary = base.get(ModelParts.DICTIONARY);
    List<Sample> gold = corpora.samples(inventory, dictionary);
    List<Sample> labelled = taught.samples(inventory, dictionary, null);
    if (recipe.isLarge()) {
      attachContexts(gold, labelled, base, meter);
    }
    List<Sample> samples = mix(gold, labelled);
    Classes classes = inventory.classes();
    NetworkTrainer trainer;
    if (first != null) {
      trainer = NetworkTrainer.after(first, grammar(base), design);
    } else if (afresh) {
      trainer = NetworkTrainer.of(samples, grammar(base), classes, design, recipe.seed());
    } else {
      Network own = ModelParts.withHeads(base).get(ModelParts.HEADS).network();
      trainer = NetworkTrainer.after(own, samples, grammar(base), classes, design, recipe.seed());
    }
    Network trained = run(trainer, samples, saved, meter);
    Heads heads =
        new Heads(
            classes,
            trained,
            new EncoderModel(trained, dictionary, grammar(base).supertags(), Kernels.best()));
    String parser = file.record().replaceAll("(?m)^heads: .*\n", "");
    return (afresh
            ? ModelParts.replaceHeads(base, heads)
            : base.with(ModelParts.ADDED_HEADS, heads))
        .toBytes(
            (afresh ? parser : file.record())
                + added.replaceAll("(?m)^(?=.)", afresh ? "heads: " : "added heads: "));
  }

  private static Grammar grammar(Parts model) {
    return model.get(ModelParts.GRAMMAR).grammar();
  }

  /** The word-by-word model leaves the other tasks to the default one. */
  private Inventory inventory(Corpora corpora) {
    Classes all = Inventory.of(corpora.sentences(), taught.first()).classes();
    return new Inventory(
        recipe.design().encoder().layers() > 0
            ? all
            : new Classes(
                all.pairs(), List.of(), List.of(), List.of(), ListedLemmas.NONE, List.of()));
  }

  private List<Sample> mix(List<Sample> gold, List<Sample> labelled) {
    List<Sample> samples = new ArrayList<>(labelled);
    Collections.nCopies(taught.isEmpty() ? 1 : GOLD_WEIGHT, gold).forEach(samples::addAll);
    samples.removeIf(sample -> sample.tokens().isEmpty() || sample.tokens().size() > Words.STRETCH);
    return samples;
  }

  private static Transformer fit(List<Sample> samples) throws IOException {
    int step = Math.max(1, samples.size() / SAMPLE);
    return Transformer.fit(
        ENCODER,
        IntStream.range(0, samples.size() / step)
            .mapToObj(i -> Contexts.passage(samples.get(i * step).tokens()))
            .toList());
  }

  private void attachContexts(List<Sample> gold, List<Sample> labelled, Parts model, Meter meter)
      throws IOException {
    List<List<Word>> sentences =
        Stream.concat(gold.stream(), labelled.stream()).map(Sample::tokens).toList();
    List<Contexts> contexts =
        ContextCache.read(
            sentences,
            model.get(ModelParts.TRANSFORMER),
            recipe.beside(".contexts"),
            meter.share("pretrained encoder", CONTEXTS_COST));
    for (int i = 0; i < contexts.size(); i++) {
      contexts.get(i).attach(sentences.get(i));
    }
  }

  private double networkCost() {
    return recipe.passes() * EPOCH_COST * (taught.isEmpty() ? 1 : TAUGHT_COST);
  }

  private Meter meter(double more) {
    return new Meter(progress, more + networkCost() + (recipe.isLarge() ? CONTEXTS_COST : 0));
  }

  private String settings() {
    return "seed: " + recipe.seed() + "\nepochs: " + recipe.passes() + "\n";
  }

  private Checkpoint checkpoint(String record, Design design) throws IOException {
    Checkpoint saved = new Checkpoint(recipe.checkpoint(), record + design.describe());
    saved.check();
    return saved;
  }

  private Network run(NetworkTrainer trainer, List<Sample> samples, Checkpoint saved, Meter meter)
      throws IOException {
    Network trained =
        trainer.train(
            samples,
            new Schedule(
                recipe.passes(), recipe.seed(), saved, meter.share("network", networkCost())));
    return recipe.isRounded() ? trained.rounded() : trained;
  }

  private static Parts withShared(Parts parts, Network trained, Classes classes) {
    Neural network = Neural.of(trained, parts, Kernels.best());
    return parts
        .with(ModelParts.NETWORK, network)
        .with(ModelParts.SHARED_HEADS, new Heads(classes, trained, network.encoder()));
  }
}
