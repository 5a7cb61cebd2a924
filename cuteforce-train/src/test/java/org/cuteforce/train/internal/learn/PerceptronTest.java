package org.cuteforce.train.internal.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.Scorer;
import org.cuteforce.model.internal.Templates;
import org.cuteforce.model.internal.Weights;
import org.junit.jupiter.api.Test;

class PerceptronTest {
  enum Atom {
    VALUE
  }

  private static Scorer score(Weights weights, int value) {
    Scorer scorer = new Scorer(new LinearModel(new Templates(Atom.class, "VALUE"), weights));
    Atoms<Atom> atoms = new Atoms<>(Atom.class);
    atoms.set(Atom.VALUE, value);
    int count = weights.classCount();
    scorer.score(atoms, IntStream.range(0, count).toArray(), count);
    return scorer;
  }

  @Property(seed = "1", tries = 30)
  void itKeepsTheWeightsOfAPlainMatrix(
      @ForAll @IntRange(min = 1, max = 700) int classCount,
      @ForAll @IntRange(min = 1, max = 1500) int features) {
    Random random = new Random(classCount);
    Perceptron perceptron = new Perceptron(classCount);
    int[][] plain = new int[features][classCount];
    for (int i = 0; i < 3000; i++) {
      int feature = (int) (features * Math.pow(random.nextDouble(), 4));
      int column = random.nextInt(classCount);
      int delta = random.nextInt(7) - 3;
      perceptron.update(score(perceptron, feature).keys, column, delta);
      plain[feature][column] += delta;
    }

    for (int feature = 0; feature < features; feature++) {
      assertThat(score(perceptron, feature).scores).startsWith(plain[feature]);
    }
  }

  @Test
  void aPackedWeightIsTheAverageOverAllExamples() {
    Perceptron perceptron = new Perceptron(2);
    long[] keys = score(perceptron, 1).keys;
    for (int tick = 0; tick < 1000; tick++) {
      perceptron.update(keys, 1, tick == 0 ? 10 : tick == 500 ? 20 : 0);
      perceptron.tick();
    }
    Weights packed = new Packer(perceptron).pack(1000);

    assertThat(score(packed, 1).scores[1] * packed.unit()).isCloseTo(20f, within(0.3f));
  }

  @Test
  void aTightBudgetKeepsTheLargestWeights() {
    Perceptron perceptron = new Perceptron(2);
    perceptron.tick();
    for (int value = 1; value <= 100; value++) {
      perceptron.update(score(perceptron, value).keys, 0, value);
    }
    IntStream.range(0, 1000).forEach(i -> perceptron.tick());
    Weights packed = new Packer(perceptron).pack(240);

    assertThat(IntStream.rangeClosed(1, 100).filter(v -> score(packed, v).scores[0] != 0))
        .hasSizeBetween(20, 27) // A row of one weight takes about nine bytes.
        .allMatch(value -> value > 73);
  }

  @Test
  void dropoutHidesAboutItsShareOfTheKeys() {
    Dropout dropout = new Dropout(0.25);
    SplittableRandom random = new SplittableRandom(1);
    long hidden = 0;
    for (int i = 0; i < 100; i++) {
      long[] keys = LongStream.rangeClosed(1, 100).toArray();
      dropout.draw(random);
      dropout.hide(keys);
      hidden += LongStream.of(keys).filter(key -> key == 0).count();
    }

    assertThat(hidden).isBetween(2300L, 2700L);
  }
}
