package org.cuteforce.train;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.encoder.internal.Contexts;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.network.internal.Pretrained;
import org.cuteforce.network.internal.Transformer;
import org.cuteforce.train.corpus.GoldDependencies;
import org.cuteforce.train.internal.network.ArcNetworkTrainer;
import org.cuteforce.train.internal.network.Checkpoint;
import org.cuteforce.train.internal.network.ContextCache;
import org.cuteforce.train.internal.network.Schedule;
import org.cuteforce.train.internal.tag.TaggedExample;
import org.cuteforce.ud.internal.ArcNetwork;
import org.jspecify.annotations.Nullable;

/** Trains what only a model over a pretrained encoder has. Not thread-safe. */
final class LargeParts {
  /** The work of reading the treebanks, in a {@link Meter}'s units. */
  static final double COST = 300;

  private static final String ENCODER = "FacebookAI/roberta-base";

  /** About so many sentences show the scale of the encoder's vectors. */
  private static final int SAMPLE = 400;

  private final List<GoldDependencies> treebank = new ArrayList<>();
  private final NeuralTraining recipe;
  private final Checkpoint checkpoint;
  private @Nullable FutureTask<ArcNetwork> arcs;

  /** Reads the treebanks, and finds out now what would stop the run later. */
  LargeParts(List<Path> treebanks, NeuralTraining recipe, String record) throws IOException {
    Pretrained.Library.find();
    for (Path file : treebanks) {
      treebank.addAll(GoldDependencies.read(file));
    }
    this.recipe = recipe;
    checkpoint = new Checkpoint(recipe.beside(".arcs"), record);
    checkpoint.check();
  }

  /**
   * Gives the tokens of all examples their contexts, and returns the first parts with the encoder.
   * The dependencies are learned on another thread from now on.
   */
  Parts train(BaseParts base, List<TaggedExample> labelled, Meter meter) throws IOException {
    List<List<Word>> trees =
        Stream.concat(base.tagged().stream(), labelled.stream())
            .map(TaggedExample::tokens)
            .toList();
    int step = Math.max(1, trees.size() / SAMPLE);
    Transformer transformer =
        Transformer.fit(
            ENCODER,
            IntStream.range(0, trees.size() / step)
                .mapToObj(i -> Contexts.passage(trees.get(i * step)))
                .toList());
    attach(trees, transformer, meter.share("pretrained encoder", 0.85 * COST));
    List<ArcNetworkTrainer.Example> examples =
        treebank.stream()
            .map(
                gold ->
                    new ArcNetworkTrainer.Example(
                        Words.ofTokens(gold.sentence(), base.dictionary()),
                        base.dictionary(),
                        gold.words()))
            .toList();
    attach(
        examples.stream().map(ArcNetworkTrainer.Example::words).toList(),
        transformer,
        meter.share("pretrained encoder", 0.15 * COST));
    ArcNetworkTrainer trainer =
        new ArcNetworkTrainer(
            examples, base.grammar().supertags(), ArcNetworkTrainer.DESIGN, recipe.seed);
    // The treebank of dependencies is the smaller one, so it gets more passes.
    Schedule schedule = new Schedule(2 * recipe.passes(), recipe.seed, checkpoint, share -> {});
    arcs = new FutureTask<>(() -> trainer.train(schedule, recipe.rounded));
    Thread thread = new Thread(arcs, "dependencies");
    thread.setDaemon(true);
    thread.start();
    return base.parts().with(ModelParts.TRANSFORMER, transformer);
  }

  private void attach(List<List<Word>> sentences, Transformer transformer, DoubleConsumer onStep)
      throws IOException {
    List<Contexts> contexts =
        ContextCache.read(sentences, transformer, recipe.beside(".contexts"), onStep);
    for (int i = 0; i < contexts.size(); i++) {
      contexts.get(i).attach(sentences.get(i));
    }
  }

  /** Waits for the dependencies, and adds them to the other parts. */
  Parts withArcs(Parts parts) throws IOException {
    try {
      return parts.with(ModelParts.ARCS, Objects.requireNonNull(arcs).get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("training was interrupted");
    } catch (ExecutionException e) {
      throw new IOException(Objects.requireNonNull(e.getCause()).getMessage(), e);
    }
  }
}
