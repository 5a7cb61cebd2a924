package org.cuteforce.train.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cuteforce.encoder.internal.Encoder;
import org.cuteforce.encoder.internal.WordFeatures;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.model.internal.Index;
import org.cuteforce.network.internal.Network;
import org.cuteforce.network.internal.Transformer;

/** An encoder in training. It computes what {@link Encoder} does. */
record EncoderLearner(EncoderDesign design, Vocabulary features, Supertags supertags) {
  /** The share of the time that even the commonest form is hidden. */
  private static final float LEAST_WORD_DROPOUT = 0.02f;

  /** Returns a vector for each word of some sentences, the longest of which comes first. */
  Signal encode(List<Sample> batch, int[] starts, Tape tape, SplittableRandom random) {
    Signal vectors = embed(batch, tape, random);
    if (design.context() > 0) {
      tape.addProduct(
          Network.CONTEXT,
          tape.drop(contexts(batch, vectors.size(), tape), design.dropout(), random),
          vectors);
    }
    for (int layer = 0; layer < design.windows().size(); layer++) {
      vectors = window(layer, vectors, starts, tape, random);
    }
    int[] all = IntStream.range(0, vectors.size()).toArray();
    for (int layer = 0; layer < design.layers(); layer++) {
      Signal below = vectors;
      Signal input = tape.drop(below, design.dropout(), random);
      vectors = tape.zeros(input.size(), design.width());
      for (int direction = 0; direction < Network.DIRECTIONS; direction++) {
        tape.copyHalves(
            Recurrence.run(tape, layer, direction, input, starts), 0, all, direction, vectors);
      }
      if (layer > 0) {
        tape.addScaled(Network.shortcut(layer), below, vectors);
      }
    }
    return tape.drop(vectors, design.dropout(), random);
  }

  private Signal embed(List<Sample> batch, Tape tape, SplittableRandom random) {
    IntList rows = new IntArrayList();
    for (Sample example : batch) {
      for (Word word : example.tokens()) {
        for (int feature = 0; feature < WordFeatures.COUNT; feature++) {
          int row =
              features.rows().get(WordFeatures.key(feature, word, example.dictionary(), supertags));
          rows.add(
              feature == WordFeatures.FORM && row != Index.ABSENT && hides(row, random)
                  ? Tape.NONE
                  : row);
        }
      }
    }
    return tape.embed(Network.WORDS, rows, WordFeatures.COUNT);
  }

  private boolean hides(int row, SplittableRandom random) {
    float half = design.wordDropout();
    return half > 0
        && random.nextDouble() < LEAST_WORD_DROPOUT + half / (half + features.counts().getInt(row));
  }

  private Signal contexts(List<Sample> batch, int count, Tape tape) {
    float[][] vectors = tape.arena.take(count, design.context());
    int row = 0;
    for (Sample example : batch) {
      for (Word word : example.tokens()) {
        Transformer.widen(word.context, vectors[row++]);
      }
    }
    return new Signal(vectors, new float[0][]);
  }

  private Signal window(
      int layer, Signal vectors, int[] starts, Tape tape, SplittableRandom random) {
    Signal input = tape.drop(vectors, design.dropout(), random);
    Signal sums = tape.bias(Network.window(layer), input.size());
    for (int offset : design.windows().get(layer)) {
      int[] readers = new int[input.size()];
      for (int sentence = 0; sentence + 1 < starts.length; sentence++) {
        for (int row = starts[sentence]; row < starts[sentence + 1]; row++) {
          boolean inside = row - offset >= starts[sentence] && row - offset < starts[sentence + 1];
          readers[row] = inside ? row - offset : Tape.NONE;
        }
      }
      tape.addProduct(Network.window(layer, offset), input, readers, sums);
    }
    IntList same = IntList.of(IntStream.range(0, input.size()).toArray());
    Signal output = tape.zeros(input.size(), input.width());
    tape.addRows(tape.rectify(sums, 0, random), same, output);
    tape.addRows(vectors, same, output);
    return output;
  }
}
