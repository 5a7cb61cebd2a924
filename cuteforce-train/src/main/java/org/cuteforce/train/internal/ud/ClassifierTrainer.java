package org.cuteforce.train.internal.ud;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.Scorer;
import org.cuteforce.model.internal.Templates;
import org.cuteforce.train.internal.learn.Epochs;
import org.cuteforce.train.internal.learn.Packer;
import org.cuteforce.train.internal.learn.Perceptron;
import org.cuteforce.ud.internal.Classifier;
import org.cuteforce.ud.internal.TokenAtom;

/**
 * Collects examples for a classifier, and trains it as an averaged perceptron with a margin. Not
 * thread-safe.
 */
final class ClassifierTrainer {
  private static final int EPOCHS = 7;
  private static final int MARGIN = 45;

  /** One feature in so many is hidden, so that the others learn to stand in for it. */
  private static final int HIDDEN = 4;

  private final Templates templates;
  private final List<String> names;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final int[] all;
  private final long[] hashes;
  private final List<Example> examples = new ArrayList<>();

  private static final class Example {
    final long[] keys;
    final int gold;
    final int[] classes;

    Example(long[] keys, int gold, int[] classes) {
      this.keys = keys;
      this.gold = gold;
      this.classes = classes;
    }
  }

  ClassifierTrainer(Templates templates, List<String> names) {
    this.templates = templates;
    this.names = names;
    names.forEach(name -> numbers.put(name, numbers.size()));
    all = IntStream.range(0, names.size()).toArray();
    hashes = templates.newHashes();
  }

  /** Adds an example, unless its class is none of the names. */
  void add(Atoms<TokenAtom> atoms, String gold) {
    add(atoms, gold, all);
  }

  /** Adds an example in which only some classes compete. */
  void add(Atoms<TokenAtom> atoms, String gold, int[] classes) {
    Integer number = numbers.get(gold);
    if (number != null && classes.length > 1) {
      long[] keys = new long[templates.size()];
      templates.extract(atoms, hashes, keys);
      examples.add(new Example(keys, number, classes));
    }
  }

  Classifier train(long seed, int maxBytes) {
    Perceptron perceptron = new Perceptron(names.size());
    Scorer scorer = new Scorer(new LinearModel(templates, perceptron));
    SplittableRandom random = new SplittableRandom(seed);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      for (Example example : Epochs.shuffled(examples, random)) {
        Arrays.setAll(scorer.keys, i -> random.nextInt(HIDDEN) == 0 ? 0 : example.keys[i]);
        perceptron.score(scorer, example.classes, example.classes.length);
        int rival = example.gold;
        scorer.scores[rival] -= MARGIN;
        for (int other : example.classes) {
          rival = scorer.scores[other] > scorer.scores[rival] ? other : rival;
        }
        if (rival != example.gold) {
          perceptron.update(scorer.keys, example.gold, 1);
          perceptron.update(scorer.keys, rival, -1);
        }
        perceptron.tick();
      }
    }
    return new Classifier(names, new LinearModel(templates, new Packer(perceptron).pack(maxBytes)));
  }
}
