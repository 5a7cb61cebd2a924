package org.cuteforce.train.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.encoder.internal.EncoderModel;
import org.cuteforce.head.internal.Heads;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.name.Name;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Network;
import org.cuteforce.parse.internal.Candidates;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.LinearOracle;
import org.cuteforce.parse.internal.NeuralOracle;
import org.cuteforce.parse.internal.NeuralOracleModel;
import org.cuteforce.parse.internal.Oracle;
import org.cuteforce.parse.internal.Transition;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.train.SmallTreebank;
import org.cuteforce.train.internal.corpus.Annotation;
import org.cuteforce.train.internal.corpus.Mark;
import org.cuteforce.ud.UdWord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds each gradient against the slope of the loss, and the parser's network against the trained
 * one.
 */
class GradientTest {
  private static final int CONTEXT = 64;
  private static final float OPEN = 30;

  /** It has every kind of layer. */
  private static final EncoderDesign ENCODER =
      new EncoderDesign(64, 1000, CONTEXT, List.of(List.of(-2, 0, 1)), 2, 64, 0, 0);

  private static final Design DESIGN =
      new Design(ENCODER, 64, 64, 64, Design.TEMPLATES, 40, 0.005f);

  @TempDir Path folder;
  private Grammar grammar;
  private List<Sample> samples;

  @BeforeEach
  void read() throws IOException {
    SmallTreebank.Examples examples = SmallTreebank.examples();
    grammar = examples.grammar();
    Random random = new Random(1);
    for (Sample example : examples.samples()) {
      for (Word token : example.tokens()) {
        token.context = new byte[CONTEXT];
        random.nextBytes(token.context);
      }
    }
    samples = examples.samples();
  }

  private List<Sample> batch() {
    return samples.stream()
        .limit(5)
        .sorted(Comparator.comparingInt(sample -> -sample.size()))
        .toList();
  }

  @Test
  void theParsersGradientsAreTheSlopesOfItsLoss() {
    NetworkTrainer trainer =
        NetworkTrainer.of(
            samples, grammar, Inventory.of(List.of(), List.of()).classes(), DESIGN, 1);
    // The oracle's revisions see the supertagger's scores as constants, so they are left out.
    samples.forEach(sample -> Arrays.fill(sample.tree().targets, -1));
    Map<String, Parameter> parameters = new TreeMap<>(trainer.parameters.all);
    parameters
        .keySet()
        .removeAll(
            List.of(
                Network.QUERY,
                Network.bias(Network.QUERY),
                Network.TAGS,
                Network.READINGS,
                Network.PAIRS,
                Network.bias(Network.PAIRS)));
    assertSlopes(
        parameters,
        () -> {
          trainer.learn(batch(), new SplittableRandom(1));
          return trainer.softmax.takeLoss();
        });
  }

  @Test
  void theOtherHeadsGradientsAreTheSlopesOfTheirLoss() {
    List<Annotation> annotations =
        IntStream.range(0, 5).mapToObj(i -> annotation(batch().get(i).size(), i)).toList();
    Inventory inventory = Inventory.of(annotations, List.of());
    List<Sample> batch =
        IntStream.range(0, 5)
            .mapToObj(
                i ->
                    new Sample(
                        batch().get(i).tokens(),
                        batch().get(i).dictionary(),
                        null,
                        inventory.targets(annotations.get(i))))
            .toList();
    NetworkTrainer trainer = NetworkTrainer.of(batch, grammar, inventory.classes(), DESIGN, 1);
    Map<String, Parameter> parameters = new TreeMap<>(trainer.parameters.all);
    // What is added to every offer changes no choice.
    parameters.remove(Network.bias(Heads.OFFER));
    assertSlopes(
        parameters,
        () -> {
          trainer.learn(batch, new SplittableRandom(1));
          return trainer.softmax.takeLoss();
        });
  }

  /** Each kind of corpus has some of the labels. */
  private static Annotation annotation(int length, int kind) {
    List<UdWord> chain =
        IntStream.range(0, length)
            .mapToObj(i -> new UdWord("a", "a", "X" + i % 2, "Y", "F" + kind, i - 1, "r" + i % 3))
            .toList();
    List<Mark> marks =
        Mark.of(List.of(new Name(0, 2, "t" + kind % 2)), length, Set.of("t" + kind % 2));
    Sentence unused = Tokenizer.sentence("");
    return kind == 1
        ? Annotation.ofNames(unused, marks)
        : new Annotation(unused, chain, Annotation.Depth.FEATURES, kind == 2 ? List.of() : marks);
  }

  /** Takes a small step along each parameter's gradient, to either side. */
  private static void assertSlopes(Map<String, Parameter> parameters, DoubleSupplier loss) {
    loss.getAsDouble();
    Map<String, float[][]> gradients = new TreeMap<>();
    parameters.forEach(
        (name, parameter) ->
            gradients.put(
                name, Stream.of(parameter.gradient()).map(float[]::clone).toArray(float[][]::new)));
    gradients.forEach(
        (name, gradient) -> {
          double square = 0;
          for (float[] row : gradient) {
            for (float value : row) {
              square += value * value;
            }
          }
          float step = (float) (0.005 / Math.sqrt(square));
          move(parameters.get(name), gradient, step);
          double above = loss.getAsDouble();
          move(parameters.get(name), gradient, -2 * step);
          double below = loss.getAsDouble();
          move(parameters.get(name), gradient, step);
          assertThat((above - below) / (2 * step * square)).as(name).isCloseTo(1, within(0.05));
        });
  }

  private static void move(Parameter parameter, float[][] direction, float step) {
    for (int row = 0; row < direction.length; row++) {
      Kernels.best().add(step, direction[row], parameter.values[row]);
    }
  }

  @Test
  void theOracleGivesTheGoldTransitionsTheLossThatTrainingSaw() throws IOException {
    NetworkTrainer trainer =
        NetworkTrainer.of(
            samples, grammar, Inventory.of(List.of(), List.of()).classes(), DESIGN, 1);
    trainer.train(
        samples.subList(0, 12),
        new Schedule(1, 1, new Checkpoint(folder.resolve("saved"), ""), share -> {}));
    // A gate that is wide open caps nothing, and costs its value wherever no unary rule applies.
    int gate = LinearOracle.columns(grammar.rules());
    Stream.of(trainer.parameters.all.get(Network.TRANSITIONS).values).forEach(row -> row[gate] = 0);
    trainer.parameters.all.get(Network.bias(Network.TRANSITIONS)).values[0][gate] = OPEN;
    Network network = trainer.network();
    for (Sample sample : samples.subList(0, 10)) {
      Arrays.fill(sample.tree().targets, -1);
      trainer.softmax.takeLoss();
      trainer.learn(List.of(sample), new SplittableRandom(1));
      long others =
          sample
              .tree()
              .transitions
              .intStream()
              .filter(t -> Transition.kind(t) != Transition.UNIT)
              .count();
      double expected = trainer.softmax.takeLoss() - OPEN * others;
      assertThat(expected).isGreaterThan(1);
      assertThat(loss(network, sample)).isCloseTo(expected, within(0.1 + 0.01 * expected));
    }
  }

  /** The two oracles differ by the normalizer, whose square is a part of the loss. */
  private double loss(Network network, Sample sample) {
    Supertags supertags = grammar.supertags();
    NeuralOracleModel model = new NeuralOracleModel(network, grammar, Kernels.best());
    EncoderModel encoder =
        new EncoderModel(network, sample.dictionary(), supertags, Kernels.best());
    Oracle normalized = new NeuralOracle(model, encoder, supertags, true);
    Oracle raw = new NeuralOracle(model, encoder, supertags, false);
    double loss = 0;
    for (Configuration state : sample.tree().states(sample.tree().tags, grammar)) {
      int gold = sample.tree().transitions.getInt(state.steps());
      // A score far below zero is given as it stands.
      int unlikely =
          IntStream.range(0, grammar.rules().size())
              .map(Transition.UNIT::with)
              .boxed()
              .min(Comparator.comparingDouble(rule -> nats(raw, state, rule)))
              .orElseThrow();
      double total = nats(raw, state, unlikely) - nats(normalized, state, unlikely);
      loss += ParserHead.PULL * total * total - nats(normalized, state, gold);
    }
    return loss;
  }

  /** The probability of ACTIVE is that of its readings together. */
  private double nats(Oracle oracle, Configuration state, int transition) {
    Candidates candidates = new Candidates(grammar.rules());
    if (Transition.kind(transition) == Transition.ACTIVE) {
      candidates.addReadings(state);
    } else {
      candidates.add(transition);
    }
    oracle.score(state, candidates);
    return Math.log(
        IntStream.range(0, candidates.size())
            .mapToDouble(i -> Math.exp(candidates.score(i) / NeuralOracle.POINTS))
            .sum());
  }
}
