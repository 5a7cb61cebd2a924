package org.cuteforce.train.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.model.internal.Templates;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Network;
import org.cuteforce.network.internal.Tensor;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.LinearOracle;
import org.cuteforce.parse.internal.StateAtom;
import org.cuteforce.parse.internal.StateFeatures;
import org.cuteforce.parse.internal.Transition;
import org.cuteforce.tag.internal.TagCandidates;

/** Trains the encoder, the supertagger and the oracle together. Not thread-safe. */
public final class NetworkTrainer {
  /**
   * The weight of the loss that keeps the probabilities of a state's transitions adding up to one.
   */
  static final float PULL = 0.05f;

  /** The most weights of the table of words, and the most features of states. */
  private static final int WORD_WEIGHTS = 5_000_000;

  private static final int STATE_ROWS = 9_000;

  private final Design design;
  private final Grammar grammar;
  private final EncoderLearner encoder;
  private final Templates templates;
  private final Vocabulary states;
  private final StateFeatures features;
  private final IdentityHashMap<Dictionary, TagCandidates> candidates = new IdentityHashMap<>();
  final Map<String, Parameter> parameters;
  final Softmax softmax;
  private final Tape tape;

  private NetworkTrainer(
      Design design, Grammar grammar, Vocabulary words, Vocabulary states, long seed) {
    this.design = design;
    this.grammar = grammar;
    this.states = states;
    templates = new Templates(StateAtom.class, design.templates());
    features = new StateFeatures(templates, grammar.supertags());
    encoder = new EncoderLearner(design.encoder(), words, grammar.supertags());
    parameters =
        design.parameters(words.size(), states.size(), grammar, new SplittableRandom(seed));
    tape = new Tape(parameters, Kernels.best());
    softmax = new Softmax(tape.kernels);
  }

  /** Numbers the features of some examples, and draws the first weights. */
  public static NetworkTrainer of(
      List<TreeExample> examples, Grammar grammar, Design design, long seed) {
    // A pretrained encoder knows the rare words, and more than the POS tagger does.
    boolean alone = design.encoder().context() == 0;
    int most = WORD_WEIGHTS / design.encoder().embedding() / (alone ? 1 : 3);
    return new NetworkTrainer(
        design,
        grammar,
        Vocabulary.ofWords(examples, grammar.supertags(), alone, most),
        Vocabulary.ofStates(
            examples, new Templates(StateAtom.class, design.templates()), grammar, STATE_ROWS),
        seed);
  }

  /** Starts from a network that was trained with the same design and grammar. */
  public static NetworkTrainer after(Network trained, Grammar grammar, Design design) {
    NetworkTrainer trainer =
        new NetworkTrainer(
            design,
            grammar,
            Vocabulary.ofTrained(trained.words(), trained.get(Network.WORDS)),
            Vocabulary.ofTrained(trained.states(), trained.get(Network.STATES)),
            0);
    trainer.parameters.forEach((name, parameter) -> parameter.startFrom(trained.get(name)));
    return trainer;
  }

  /** Trains on some examples, and returns the result. */
  public Network train(List<TreeExample> examples, Schedule schedule) throws IOException {
    schedule.run(examples, this::learn, parameters.values(), design.batchWords(), design.rate());
    return network();
  }

  /** Returns a copy of the weights as they stand. */
  public Network network() {
    Map<String, Tensor> tensors = new LinkedHashMap<>();
    parameters.forEach((name, parameter) -> tensors.put(name, parameter.toTensor()));
    return new Network(encoder.features().rows(), templates, states.rows(), tensors);
  }

  /** Adds the gradient of one batch, whose longest sentence comes first. */
  void learn(List<TreeExample> batch, SplittableRandom random) {
    Signal vectors = encoder.encode(batch, tape, random);
    TagChoices choices = new TagChoices(tape, grammar.supertags(), softmax);
    for (TreeExample example : batch) {
      TagCandidates offered =
          candidates.computeIfAbsent(
              example.dictionary(), known -> new TagCandidates(known, grammar.supertags()));
      for (int i = 0; i < example.tags.length; i++) {
        offered.collect(example.words().get(i), i);
        choices.add(offered, example.targets[i]);
      }
    }
    choices.learnTags(tape.rectify(tape.dense(Network.QUERY, vectors), 0, random));
    int[] starts = TrainingExample.starts(batch);
    Stacks stacks = new Stacks(tape, features, states.rows(), vectors, starts);
    IntList wanted = new IntArrayList();
    BitSet unary = new BitSet();
    IntList takers = new IntArrayList();
    for (int sentence = 0; sentence < batch.size(); sentence++) {
      TreeExample example = batch.get(sentence);
      int start = starts[sentence];
      int[] guesses = new int[example.tags.length];
      Arrays.setAll(guesses, i -> choices.guess(start + i, example.tags[i]));
      for (Configuration state : example.states(guesses, grammar)) {
        int transition = example.gold.transitions().getInt(state.steps());
        if (Transition.kind(transition) == Transition.ACTIVE) {
          takers.add(wanted.size());
        }
        unary.set(wanted.size(), Transition.kind(transition) == Transition.UNIT);
        wanted.add(LinearOracle.column(transition));
        stacks.add(state, sentence);
      }
    }
    Signal hidden = tape.rectify(stacks.takeSums(), design.encoder().dropout() / 2, random);
    choices.learnRevisions(hidden, takers);
    learnTransitions(hidden, wanted, unary);
    tape.backward();
  }

  /**
   * Learns each state's transition, and by the last output whether that is a unary rule. Few
   * outputs have a gradient worth passing back, so that takes no product of matrices.
   */
  private void learnTransitions(Signal hidden, IntList wanted, BitSet unary) {
    Parameter weights = tape.get(Network.TRANSITIONS);
    Parameter bias = tape.get(Network.bias(Network.TRANSITIONS));
    float[][] scores = tape.arena.take(hidden.size(), weights.width());
    tape.kernels.matrix(weights.values).addProducts(hidden.values, scores, scores.length);
    Signal answers = tape.zeros(weights.width(), hidden.width());
    Tape.transpose(weights.values, answers.values);
    int gate = LinearOracle.columns(grammar.rules());
    int[] all = IntStream.rangeClosed(0, gate).toArray();
    float[] gradient = new float[weights.width()];
    for (int state = 0; state < scores.length; state++) {
      tape.kernels.add(1, bias.values[0], scores[state]);
      softmax.choose(scores[state], gate, wanted.getInt(state), PULL, gradient);
      gradient[gate] = softmax.affirm(scores[state][gate], unary.get(state));
      tape.kernels.add(1, gradient, bias.gradient(0));
      softmax.answer(hidden, state, answers, all, gradient);
    }
    float[][] byInput =
        Tape.transpose(answers.gradient, tape.arena.take(hidden.width(), weights.width()));
    for (int row = 0; row < byInput.length; row++) {
      tape.kernels.add(1, byInput[row], weights.gradient(row));
    }
  }
}
