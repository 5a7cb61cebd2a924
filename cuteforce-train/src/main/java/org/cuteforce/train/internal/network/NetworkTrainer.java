package org.cuteforce.train.internal.network;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.cuteforce.head.internal.Classes;
import org.cuteforce.head.internal.Heads;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Network;
import org.cuteforce.network.internal.Tensor;
import org.cuteforce.parse.internal.Grammar;

/**
 * Trains an encoder together with a head for each task, each from the sentences that have its
 * targets. Not thread-safe.
 */
public final class NetworkTrainer {
  private static final int STATE_ROWS = 9_000;

  private final Design design;
  private final EncoderLearner encoder;
  private final Vocabulary states;
  private final List<Head> heads = new ArrayList<>();
  final Parameters parameters;
  final Softmax softmax;
  private final Tape tape;

  private NetworkTrainer(
      Design design,
      Grammar grammar,
      Classes classes,
      Vocabulary words,
      Vocabulary states,
      long seed) {
    this.design = design;
    this.states = states;
    encoder = new EncoderLearner(design.encoder(), words, grammar.supertags());
    heads.add(new TagHead(classes));
    if (!classes.relations().isEmpty()) {
      heads.add(new DependencyHead(classes, design));
    }
    if (!classes.names().isEmpty()) {
      heads.add(new NameHead(classes, design.query()));
    }
    if (states.size() > 0) {
      heads.add(new ParserHead(design, grammar, states));
    }
    // The rate after a pretrained encoder was chosen for Adam.
    parameters = new Parameters(seed, design.encoder().context() == 0);
    design.encoder().addTo(parameters, words.size());
    heads.forEach(head -> head.addTo(parameters, design.encoder().width()));
    tape = new Tape(parameters.all, Kernels.best());
    softmax = new Softmax(tape.kernels);
  }

  /** Numbers the features of some samples, and draws the first weights. */
  public static NetworkTrainer of(
      List<Sample> samples, Grammar grammar, Classes classes, Design design, long seed) {
    return new NetworkTrainer(
        design,
        grammar,
        classes,
        Vocabulary.ofWords(samples, grammar.supertags(), design.encoder().rows()),
        Vocabulary.ofStates(samples, design.stateTemplates(), grammar, STATE_ROWS),
        seed);
  }

  /** Goes on with all of a network that was trained with the same design and grammar. */
  public static NetworkTrainer after(Heads trained, Grammar grammar, Design design) {
    Network network = trained.network();
    NetworkTrainer trainer =
        new NetworkTrainer(
            design,
            grammar,
            trained.classes(),
            Vocabulary.ofTrained(network.words(), network.get(Network.WORDS)),
            network.has(Network.STATES)
                ? Vocabulary.ofTrained(network.states(), network.get(Network.STATES))
                : Vocabulary.EMPTY,
            0);
    trainer.parameters.all.forEach((name, parameter) -> parameter.startFrom(network.get(name)));
    return trainer;
  }

  /**
   * Starts from what such a network knows of English, for new classes. The samples' new words get
   * rows of their own.
   */
  public static NetworkTrainer after(
      Network trained,
      List<Sample> samples,
      Grammar grammar,
      Classes classes,
      Design design,
      long seed) {
    Vocabulary words =
        Vocabulary.ofTrained(trained.words(), trained.get(Network.WORDS))
            .with(samples, grammar.supertags());
    NetworkTrainer trainer =
        new NetworkTrainer(design, grammar, classes, words, Vocabulary.EMPTY, seed);
    trainer.parameters.all.forEach(
        (name, parameter) -> {
          if (trained.has(name) && !trainer.parameters.byClass.contains(name)) {
            parameter.startFrom(trained.get(name));
          }
        });
    return trainer;
  }

  /** Trains on some samples, and returns the result. */
  public Network train(List<Sample> samples, Schedule schedule) throws IOException {
    schedule.run(samples, this::learn, parameters.all.values(), design.batchWords(), design.rate());
    return network();
  }

  /** Returns a copy of the weights as they stand. */
  public Network network() {
    Map<String, Tensor> tensors = new LinkedHashMap<>();
    parameters.all.forEach((name, parameter) -> tensors.put(name, parameter.toTensor()));
    return new Network(encoder.features().rows(), design.stateTemplates(), states.rows(), tensors);
  }

  /** Adds the gradient of one batch, whose longest sentence comes first. */
  void learn(List<Sample> samples, SplittableRandom random) {
    int[] starts = Sample.starts(samples, Sample::size);
    Head.Batch all =
        new Head.Batch(
            samples, starts, encoder.encode(samples, starts, tape, random), tape, softmax, random);
    for (Head head : heads) {
      if (samples.stream().anyMatch(head::learnsFrom)) {
        head.learn(all.only(head::learnsFrom));
      }
    }
    tape.backward();
  }
}
