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
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.encoder.internal.EncoderModel;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;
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
import org.cuteforce.train.SmallTreebank;
import org.cuteforce.train.internal.tag.TaggedExample;
import org.cuteforce.ud.UdWord;
import org.cuteforce.ud.internal.ArcNetwork;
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
      new EncoderDesign(64, CONTEXT, List.of(List.of(-2, 0, 1)), 2, 64, 0, 0);

  private static final Design DESIGN = new Design(ENCODER, 64, 64, Design.TEMPLATES, 40, 0.005f);

  @TempDir Path folder;
  private Grammar grammar;
  private List<TreeExample> samples;

  @BeforeEach
  void read() throws IOException {
    SmallTreebank.Examples examples = SmallTreebank.examples();
    grammar = examples.grammar();
    Random random = new Random(1);
    for (TaggedExample example : examples.tagged()) {
      for (Word token : example.tokens()) {
        token.context = new byte[CONTEXT];
        random.nextBytes(token.context);
      }
    }
    samples = TreeExample.of(examples.tagged(), grammar.supertags());
  }

  private List<TreeExample> batch() {
    return samples.stream()
        .limit(5)
        .sorted(Comparator.comparingInt(sample -> -sample.words().size()))
        .toList();
  }

  @Test
  void theParsersGradientsAreTheSlopesOfItsLoss() {
    NetworkTrainer trainer = NetworkTrainer.of(samples, grammar, DESIGN, 1);
    // The oracle's revisions see the supertagger's scores as constants, so they are left out.
    samples.forEach(sample -> Arrays.fill(sample.targets, -1));
    Map<String, Parameter> parameters = new TreeMap<>(trainer.parameters);
    parameters
        .keySet()
        .removeAll(
            List.of(Network.QUERY, Network.bias(Network.QUERY), Network.TAGS, Network.READINGS));
    assertSlopes(
        parameters,
        () -> {
          trainer.learn(batch(), new SplittableRandom(1));
          return trainer.softmax.takeLoss();
        });
  }

  @Test
  void theDependenciesGradientsAreTheSlopesOfTheirLoss() {
    List<ArcNetworkTrainer.Example> batch =
        batch().stream()
            .map(
                sample ->
                    new ArcNetworkTrainer.Example(
                        sample.words(), sample.dictionary(), chain(sample.words().size())))
            .toList();
    ArcNetworkTrainer trainer = new ArcNetworkTrainer(batch, grammar.supertags(), ENCODER, 1);
    Map<String, Parameter> parameters = new TreeMap<>(trainer.parameters);
    // What is added to every offer changes no choice.
    parameters.remove(Network.bias(ArcNetwork.OFFER));
    assertSlopes(
        parameters,
        () -> {
          trainer.learn(batch, new SplittableRandom(1));
          return trainer.softmax.takeLoss();
        });
  }

  private static List<UdWord> chain(int length) {
    return IntStream.range(0, length)
        .mapToObj(i -> new UdWord("", "", "X" + i % 3, "Y", "", i - 1, "r" + i % 2))
        .toList();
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
    NetworkTrainer trainer = NetworkTrainer.of(samples, grammar, DESIGN, 1);
    trainer.train(
        samples, new Schedule(2, 1, new Checkpoint(folder.resolve("saved"), ""), share -> {}));
    // A gate that is wide open caps nothing, and costs its value wherever no unary rule applies.
    int gate = LinearOracle.columns(grammar.rules());
    Stream.of(trainer.parameters.get(Network.TRANSITIONS).values).forEach(row -> row[gate] = 0);
    trainer.parameters.get(Network.bias(Network.TRANSITIONS)).values[0][gate] = OPEN;
    Network network = trainer.network();
    for (TreeExample sample : samples.subList(0, 10)) {
      Arrays.fill(sample.targets, -1);
      trainer.softmax.takeLoss();
      trainer.learn(List.of(sample), new SplittableRandom(1));
      long others =
          sample
              .gold
              .transitions()
              .intStream()
              .filter(t -> Transition.kind(t) != Transition.UNIT)
              .count();
      double expected = trainer.softmax.takeLoss() - OPEN * others;
      assertThat(expected).isGreaterThan(1);
      assertThat(loss(network, sample)).isCloseTo(expected, within(0.1 + 0.01 * expected));
    }
  }

  /** The two oracles differ by the normalizer, whose square is a part of the loss. */
  private double loss(Network network, TreeExample sample) {
    Supertags supertags = grammar.supertags();
    NeuralOracleModel model = new NeuralOracleModel(network, grammar, Kernels.best());
    EncoderModel encoder =
        new EncoderModel(network, sample.dictionary(), supertags, Kernels.best());
    Oracle normalized = new NeuralOracle(model, encoder, supertags, true);
    Oracle raw = new NeuralOracle(model, encoder, supertags, false);
    double loss = 0;
    for (Configuration state : sample.states(sample.tags, grammar)) {
      int gold = sample.gold.transitions().getInt(state.steps());
      // A score far below zero is given as it stands.
      int unlikely =
          IntStream.range(0, grammar.rules().size())
              .map(Transition.UNIT::with)
              .boxed()
              .min(Comparator.comparingDouble(rule -> nats(raw, state, rule)))
              .orElseThrow();
      double total = nats(raw, state, unlikely) - nats(normalized, state, unlikely);
      loss += NetworkTrainer.PULL * total * total - nats(normalized, state, gold);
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
