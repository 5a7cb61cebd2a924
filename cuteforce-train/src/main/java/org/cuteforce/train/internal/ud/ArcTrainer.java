package org.cuteforce.train.internal.ud;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.train.internal.learn.Dropout;
import org.cuteforce.train.internal.learn.Epochs;
import org.cuteforce.train.internal.learn.Packer;
import org.cuteforce.train.internal.learn.Perceptron;
import org.cuteforce.ud.internal.ArcSearch;
import org.cuteforce.ud.internal.ArcState;
import org.cuteforce.ud.internal.Tokens;

/**
 * Trains the dependency parser as a structured perceptron, with updates where the beam errs most.
 */
final class ArcTrainer {
  static final int EPOCHS = 9;

  private static final int WIDTH = 8;
  private static final int REACH = 500;
  private static final int MARGIN = 60;
  private static final double DROPOUT = 0.15;
  private static final int MAX_BYTES = 4_000_000;

  /** A sentence with its projective gold tree. */
  @SuppressWarnings("ArrayRecordComponent")
  record Example(Tokens tokens, int[] heads) {}

  private final Perceptron perceptron = new Perceptron(3);
  private final Dropout dropout = new Dropout(DROPOUT);
  private final ArcSearch search =
      new ArcSearch(new LinearModel(UdFeatures.ARCS, dropout.over(perceptron)), WIDTH, REACH);

  private ArcTrainer() {}

  static LinearModel train(List<Example> examples, long seed, Runnable onEpoch) {
    ArcTrainer trainer = new ArcTrainer();
    SplittableRandom random = new SplittableRandom(seed);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      for (Example example : Epochs.shuffled(examples, random)) {
        trainer.dropout.draw(random);
        trainer.learn(example);
        trainer.perceptron.tick();
      }
      onEpoch.run();
    }
    return new LinearModel(UdFeatures.ARCS, new Packer(trainer.perceptron).pack(MAX_BYTES));
  }

  private void learn(Example example) {
    Tokens tokens = example.tokens;
    int[] missing = new int[example.heads.length];
    IntStream.of(example.heads).filter(head -> head >= 0).forEach(head -> missing[head]++);
    List<ArcState> beam = List.of(ArcState.START);
    ArcState gold = ArcState.START;
    ArcState worstGold = gold;
    ArcState worst = gold;
    long violation = -1;
    for (int step = 1; step < 2 * missing.length; step++) {
      int action = next(gold, example.heads, missing);
      ArcState from = gold;
      beam = search.advance(beam, tokens, gold, action, MARGIN);
      Optional<ArcState> kept =
          beam.stream()
              .filter(state -> from.equals(state.previous) && state.action == action)
              .findFirst();
      gold =
          kept.orElseGet(
              () -> new ArcState(from, action, from.score + search.score(from, tokens)[action]));
      if (!beam.get(0).equals(gold) && beam.get(0).score - gold.score >= violation) {
        violation = beam.get(0).score - gold.score;
        worst = beam.get(0);
        worstGold = gold;
      }
    }
    while (!worst.equals(worstGold)) {
      worst = update(worst, tokens, -1);
      worstGold = update(worstGold, tokens, 1);
    }
  }

  private ArcState update(ArcState state, Tokens tokens, int delta) {
    ArcState previous = Objects.requireNonNull(state.previous);
    long[] features = search.features(previous, tokens);
    dropout.hide(features);
    perceptron.update(features, state.action, delta);
    return previous;
  }

  /** Returns the gold action, and counts down the dependents that its head still misses. */
  private static int next(ArcState state, int[] heads, int[] missing) {
    int second = state.below().top;
    if (second >= 0 && heads[second] == state.top) {
      missing[state.top]--;
      return ArcState.LEFT;
    } else if (second >= 0 && heads[state.top] == second && missing[state.top] == 0) {
      missing[second]--;
      return ArcState.RIGHT;
    }
    return ArcState.SHIFT;
  }
}
