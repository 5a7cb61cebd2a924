package org.cuteforce.encoder.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.network.internal.Convolution;
import org.cuteforce.network.internal.Lstm;
import org.cuteforce.network.internal.Network;
import org.cuteforce.network.internal.Rows;
import org.cuteforce.network.internal.Transformer;

/** Gives each word a vector that stands for it in its context. One worker's: not thread-safe. */
public final class Encoder {
  /** So many words go through a layer together, while their gates still fit the cache. */
  private static final int BATCH_WORDS = 96;

  private final EncoderModel model;
  private final Rows[] gates = new Rows[Network.DIRECTIONS];
  private final float[][] terms = new float[Embeddings.TERMS][];
  private final Rows contexts;
  private final Rows sums;
  private final Rows below;

  /** Creates the scratch memory for a model. */
  public Encoder(EncoderModel model) {
    this.model = model;
    Arrays.setAll(gates, direction -> new Rows(4 * model.memory()));
    contexts = new Rows(model.contextWidth);
    sums = new Rows(model.words.width());
    below = new Rows(Network.DIRECTIONS * model.memory());
  }

  /**
   * Encodes sentences, side by side where they are of like length. One that is longer than a
   * stretch gets no vectors, which might fill the heap; its readers ask for each {@link #stretch}.
   */
  public List<Encoding> encode(List<List<Word>> sentences) {
    Encoding[] encodings = new Encoding[sentences.size()];
    Arrays.setAll(encodings, i -> new Encoding(model, sentences.get(i), new float[0][]));
    List<Integer> order =
        IntStream.range(0, sentences.size())
            .filter(i -> sentences.get(i).size() <= Words.STRETCH)
            .boxed()
            .sorted(Comparator.comparingInt(i -> -sentences.get(i).size()))
            .toList();
    // An LSTM has an input for each sentence. Vector kernels take those in fours, and plain ones in
    // threes. Only a light encoder's gates fit the cache for twelve.
    int round = model.isLight() ? 12 : 4;
    for (int next = 0; next < order.size(); ) {
      List<List<Word>> batch = new ArrayList<>();

      for (int words = 0;
          next + batch.size() < order.size()
              && (words < BATCH_WORDS || (batch.size() % round != 0 && words < Words.STRETCH)); ) {
        batch.add(sentences.get(order.get(next + batch.size())));
        words += batch.get(batch.size() - 1).size();
      }
      float[][] vectors = read(batch);
      int start = 0;
      for (List<Word> words : batch) {
        float[][] own = Arrays.copyOfRange(vectors, start, start + words.size());
        encodings[order.get(next++)] = new Encoding(model, words, own);
        start += words.size();
      }
    }
    return List.of(encodings);
  }

  /** Returns the vectors of an encoding's words, from the start of a stretch to its end. */
  public float[][] stretch(Encoding encoding, int start) {
    List<Word> words = encoding.words();
    return words.size() <= Words.STRETCH
        ? encoding.vectors()
        : read(List.of(words.subList(start, Math.min(words.size(), start + Words.STRETCH))));
  }

  /** Gives lexical items their vectors: by an encoding, unless it was made from something else. */
  public void attach(Encoding encoding, List<Word> items) {
    if (items.isEmpty() || items.size() > Words.STRETCH) {
      return;
    }
    List<Word> read = model.readsTokens ? Pooling.tokensOf(items) : items;
    if (!encoding.fits(model, read)) {
      attach(items);
    } else {
      attach(
          model.readsTokens ? Pooling.of(items, read, encoding.vectors()) : encoding.vectors(),
          items);
    }
  }

  /** Reads lexical items afresh, and gives them their vectors. */
  public void attach(List<Word> items) {
    attach(readItems(items), items);
  }

  private float[][] readItems(List<Word> items) {
    if (!model.readsTokens || items.isEmpty()) {
      return read(List.of(items));
    }
    List<Word> tokens = Pooling.tokensOf(items);
    return Pooling.of(items, tokens, read(List.of(tokens)));
  }

  private void attach(float[][] vectors, List<Word> words) {
    for (int i = 0; i < vectors.length; i++) {
      words.get(i).vector = vectors[i];
      words.get(i).encoder = model;
    }
  }

  /**
   * Returns the vectors that this model has attached to a stretch of words, or else reads it now.
   */
  public float[][] vectors(List<Word> words) {
    float[][] vectors = new float[words.size()][];
    for (int i = 0; i < vectors.length; i++) {
      float[] vector = words.get(i).vector;
      if (vector == null || words.get(i).encoder != model) {
        return readItems(words);
      }
      vectors[i] = vector;
    }
    return vectors;
  }

  /** Returns the vectors of some sentences, the longest of which comes first, in one row. */
  private float[][] read(List<List<Word>> batch) {
    int[] starts = new int[batch.size() + 1];
    for (int i = 0; i < batch.size(); i++) {
      starts[i + 1] = starts[i] + batch.get(i).size();
    }
    float[][] vectors = embed(batch, starts[batch.size()]);
    for (Convolution window : model.windows) {
      window.run(vectors, starts, sums);
    }
    for (int layer = 0; layer < model.layers.size(); layer++) {
      List<Lstm> both = model.layers.get(layer);
      for (Lstm lstm : both) {
        lstm.input()
            .addProducts(
                vectors, gates[lstm.direction()].fill(vectors.length, lstm.bias()), vectors.length);
      }
      float[] shortcut = model.shortcuts.get(layer);
      float[][] inputs = vectors;
      if (shortcut.length > 0) {
        inputs = copy(vectors);
      } else if (layer == 0 && model.words.width() != Network.DIRECTIONS * model.memory()) {
        vectors = new float[vectors.length][Network.DIRECTIONS * model.memory()];
      }
      for (Lstm lstm : both) {
        lstm.run(gates[lstm.direction()].reserve(vectors.length), starts, vectors);
      }
      for (int row = 0; shortcut.length > 0 && row < vectors.length; row++) {
        model.kernels.addProduct(shortcut, inputs[row], vectors[row]);
      }
    }
    return vectors;
  }

  private float[][] copy(float[][] vectors) {
    float[][] copies = below.reserve(vectors.length);
    for (int row = 0; row < vectors.length; row++) {
      System.arraycopy(vectors[row], 0, copies[row], 0, copies[row].length);
    }
    return copies;
  }

  private float[][] embed(List<List<Word>> batch, int count) {
    float[][] vectors = new float[count][];
    int row = 0;
    for (List<Word> words : batch) {
      for (Word word : words) {
        if (model.context != null) {
          Arrays.fill(contexts.reserve(count)[row], 0);
          Transformer.widen(word.context, contexts.get(row));
        }
        vectors[row++] = model.words.embed(word, terms);
      }
    }
    if (model.context != null) {
      model.context.addProducts(contexts.reserve(count), vectors, count);
    }
    return vectors;
  }
}
