package org.cuteforce.train.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Network;
import org.cuteforce.parse.internal.Candidates;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.NeuralOracle;
import org.cuteforce.parse.internal.NeuralOracleModel;
import org.cuteforce.parse.internal.Oracle;
import org.cuteforce.parse.internal.Transition;
import org.cuteforce.tag.internal.Encoder;
import org.cuteforce.tag.internal.EncoderModel;
import org.cuteforce.tag.internal.Supertags;
import org.cuteforce.train.SmallTreebank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the network as the parser computes it against the one that PyTorch trains. */
class InferenceTest {
  @TempDir Path folder;

  @Test
  void theOracleGivesTheGoldTransitionsTheProbabilityThatPyTorchGives() throws IOException {
    SmallTreebank.Examples examples = SmallTreebank.examples();
    Grammar grammar = examples.grammar();
    Autograd autograd = Autograd.find();
    NetworkTrainer trainer =
        new NetworkTrainer(examples.tagged(), grammar, SmallTreebank.DESIGN, 1);
    trainer.train(autograd, 2, new Checkpoint(folder.resolve("saved"), ""), share -> {});
    for (Lesson lesson : trainer.lessons.subList(0, 10)) {
      Batch batch = trainer.batcher.batch(List.of(lesson), new SplittableRandom(1));
      double expected = autograd.run(batch, trainer.parameters, 0, 0).transitions();
      Network network = trainer.network();
      Supertags supertags = grammar.supertags();
      Oracle oracle =
          new NeuralOracle(
              new NeuralOracleModel(network, supertags, Kernels.best()),
              new Encoder(new EncoderModel(network, lesson.dictionary, supertags, Kernels.best())),
              supertags);
      assertThat(expected).isGreaterThan(1);
      assertThat(loss(oracle, lesson, grammar)).isCloseTo(expected, within(0.05));
    }
  }

  /** The probability of ACTIVE is that of its readings together. */
  private static double loss(Oracle oracle, Lesson lesson, Grammar grammar) {
    Candidates candidates = new Candidates(grammar.rules());
    double loss = 0;
    for (Configuration state : lesson.states(grammar)) {
      int gold = lesson.gold.transitions().getInt(state.steps());
      candidates.clear();
      if (Transition.kind(gold) == Transition.ACTIVE) {
        candidates.addReadings(state);
      } else {
        candidates.add(gold);
      }
      oracle.score(state, candidates);
      loss -=
          Math.log(
              IntStream.range(0, candidates.size())
                  .mapToDouble(i -> Math.exp(candidates.score(i) / NeuralOracle.POINTS))
                  .sum());
    }
    return loss;
  }
}
