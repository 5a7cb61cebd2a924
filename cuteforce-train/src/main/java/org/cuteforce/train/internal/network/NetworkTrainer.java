package org.cuteforce.train.internal.network;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.cuteforce.model.internal.Hashing;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.model.internal.Templates;
import org.cuteforce.network.internal.Network;
import org.cuteforce.network.internal.Tensor;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.StateAtom;
import org.cuteforce.tag.internal.Dictionary;
import org.cuteforce.tag.internal.Supertags;
import org.cuteforce.tag.internal.TagCandidates;
import org.cuteforce.train.internal.tag.TaggedExample;

/**
 * Trains the encoder, the supertagger and the oracle together, along the gold transitions. Each
 * epoch draws its own random numbers, so a resumed run ends as an unbroken one would.
 */
public final class NetworkTrainer {
  /** The steps over which the learning rate rises, while Adam's moments settle. */
  private static final int WARM_UP = 200;

  /** A feature gets a row if it was seen once in so many sentences, and at least once. */
  private static final int WORD_RARITY = 17_000;

  private static final int STATE_RARITY = 3_500;

  private final Design design;
  private final long seed;
  final List<Lesson> lessons = new ArrayList<>();
  private final Templates templates;
  private final Vocabulary words;
  private final Vocabulary states;
  final Map<String, Parameter> parameters;
  final Batcher batcher;
  private int epoch;

  /** Numbers the features, and draws the first weights. */
  public NetworkTrainer(List<TaggedExample> examples, Grammar grammar, Design design, long seed) {
    this.design = design;
    this.seed = seed;
    Supertags supertags = grammar.supertags();
    IdentityHashMap<Dictionary, TagCandidates> candidates = new IdentityHashMap<>();
    for (TaggedExample example : examples) {
      TagCandidates own =
          candidates.computeIfAbsent(example.dictionary(), d -> new TagCandidates(d, supertags));
      lessons.add(new Lesson(example, own, supertags));
    }
    templates = new Templates(StateAtom.class, design.templates());
    words = Vocabulary.ofWords(lessons, supertags, lessons.size() / WORD_RARITY);
    states = Vocabulary.ofStates(lessons, templates, grammar, lessons.size() / STATE_RARITY);
    parameters =
        design.parameters(words.size(), states.size(), grammar, new SplittableRandom(seed));
    batcher = new Batcher(design, grammar, words, states, parameters);
  }

  /**
   * Trains from where the checkpoint stands, and saves it after each epoch.
   *
   * @param onStep hears the share of all epochs that is done
   */
  public void train(Autograd autograd, int epochs, Checkpoint checkpoint, DoubleConsumer onStep)
      throws IOException {
    checkpoint.open().ifPresent(this::restore);
    if (epoch == epochs) {
      onStep.accept(1);
    }
    while (epoch < epochs) {
      SplittableRandom random = new SplittableRandom(Hashing.mix(seed) + epoch);
      List<List<Lesson>> groups = batcher.deal(lessons, random);
      for (int i = 0; i < groups.size(); i++) {
        double step = (double) epoch * groups.size() + i + 1;
        double done = step / epochs / groups.size();
        Batch batch = batcher.batch(groups.get(i), random);
        Autograd.Result result =
            autograd.run(batch, parameters, design.dropout(), random.nextInt());
        batcher.remember(groups.get(i), batch, result.favourites());
        float rate = (float) (design.rate() * Math.min(step / WARM_UP, 1) * (1 - done));
        parameters.values().forEach(parameter -> parameter.update(rate));
        onStep.accept(done);
      }
      epoch++;
      checkpoint.save(state());
    }
  }

  /** Returns a copy of the weights as they stand. */
  public Network network() {
    Map<String, Tensor> tensors = new LinkedHashMap<>();
    parameters.forEach((name, parameter) -> tensors.put(name, parameter.toTensor()));
    return new Network(words.rows(), templates, states.rows(), tensors);
  }

  private ModelOutput state() {
    ModelOutput out = new ModelOutput();
    out.write(epoch);
    parameters.values().forEach(parameter -> parameter.save(out));
    lessons.forEach(lesson -> out.write(lesson.guesses));
    return out;
  }

  private void restore(ModelInput in) {
    epoch = in.readInt();
    parameters.values().forEach(parameter -> parameter.restore(in));
    for (Lesson lesson : lessons) {
      System.arraycopy(in.readInts(), 0, lesson.guesses, 0, lesson.guesses.length);
    }
  }
}
