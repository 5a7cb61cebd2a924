package org.cuteforce.train.internal.text;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.cuteforce.text.internal.TextModel;
import org.cuteforce.text.internal.WordFacts;
import org.cuteforce.text.internal.split.Boundaries;
import org.cuteforce.text.internal.split.Judge;
import org.cuteforce.text.internal.split.Window;

/** Logistic regression, by AdaGrad, over the places where the splitter asks its model. */
final class EndLearner {
  private static final int EPOCHS = 6;
  private static final double RATE = 0.15;

  /** Keeps the first steps of a rare clue small. */
  private static final double DAMPING = 0.3;

  @SuppressWarnings("ArrayRecordComponent") // Examples are never compared.
  private record Example(int[] clues, boolean ends, float weight) {}

  private final WordFacts words;
  private final List<Example> examples = new ArrayList<>();

  EndLearner(WordFacts words) {
    this.words = words;
  }

  /**
   * Adds the places of a paragraph.
   *
   * @param weight how much each place counts that has a stop
   * @param stoplessWeight the same for the others
   */
  void add(List<String> sentences, float weight, float stoplessWeight) throws IOException {
    StringBuilder text = new StringBuilder();
    BitSet starts = new BitSet();
    for (String sentence : sentences) {
      starts.set(text.length());
      text.append(sentence.strip()).append(' ');
    }
    Judge truth =
        (clues, count, next, stopped) -> {
          float counts = stopped ? weight : stoplessWeight;
          if (counts > 0) {
            examples.add(new Example(Arrays.copyOf(clues, count), starts.get(next), counts));
          }
          return starts.get(next);
        };
    Window window = new Window(new StringReader(text.toString()), text.length());
    Boundaries boundaries = new Boundaries(window, words, truth);
    int at = 0;
    while (at < text.length()) {
      at = window.spaceEnd(at) > at ? window.spaceEnd(at) : boundaries.sentenceEnd(at);
    }
  }

  TextModel learn(Random random) {
    double[] weights = new double[TextModel.WEIGHTS];
    double[] squares = new double[TextModel.WEIGHTS];
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(examples, random);
      for (Example example : examples) {
        double score = 0;
        for (int clue : example.clues()) {
          score += weights[clue];
        }
        double error = (example.ends() ? 1 : 0) - 1 / (1 + StrictMath.exp(-score));
        double gradient = example.weight() * error;
        for (int clue : example.clues()) {
          squares[clue] += gradient * gradient;
          weights[clue] += RATE * gradient / Math.sqrt(DAMPING + squares[clue]);
        }
      }
    }
    byte[] rounded = new byte[weights.length];
    for (int i = 0; i < rounded.length; i++) {
      rounded[i] = (byte) Math.max(-127, Math.min(127, Math.round(weights[i] * TextModel.UNIT)));
    }
    return new TextModel(words, rounded);
  }
}
