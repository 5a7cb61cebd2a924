package org.cuteforce.tag.internal;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.cuteforce.model.internal.Index;
import org.cuteforce.network.internal.Lstm;
import org.cuteforce.network.internal.Network;
import org.cuteforce.network.internal.Tensor;
import org.jspecify.annotations.Nullable;

/**
 * What each word adds to the gates of the first LSTM layer. That is linear in its features, so the
 * product for a common form, a POS tag or a pattern is computed once, when it is first needed.
 * Thread-safe.
 */
final class WordTables {
  /** Forms are tabled if they are among so many of the commonest features: 4 KB for each. */
  private static final int COMMON = 10_000;

  private final Index rows;
  private final Tensor embeddings;
  private final List<Lstm> layer;
  private final Dictionary dictionary;
  private final Supertags supertags;
  private final AtomicReferenceArray<float @Nullable [][]> products;

  WordTables(Network network, List<Lstm> layer, Dictionary dictionary, Supertags supertags) {
    this.layer = layer;
    this.dictionary = dictionary;
    this.supertags = supertags;
    rows = network.words();
    embeddings = network.get(Network.WORDS);
    products = new AtomicReferenceArray<>(embeddings.rows());
  }

  /** Lists the terms of a word's gates, for each direction, and returns how many there are. */
  int terms(Word word, float[][][] terms) {
    int count = 0;
    for (int feature = WordFeatures.LEXICAL - 1; feature < WordFeatures.COUNT; feature++) {
      boolean lexical = feature < WordFeatures.LEXICAL;
      int row = row(lexical ? WordFeatures.FORM : feature, word);
      if (row == Index.ABSENT && !lexical) {
        continue;
      }
      boolean tabled = row != Index.ABSENT && (!lexical || row < COMMON);
      float[][] product = tabled ? products.get(row) : null;
      if (product == null) {
        product = lexical ? lexicalProduct(word) : product(embeddings.row(row), false);
        if (tabled) {
          products.set(row, product);
        }
      }
      for (int direction = 0; direction < Network.DIRECTIONS; direction++) {
        terms[direction][count] = product[direction];
      }
      count++;
    }
    return count;
  }

  private int row(int feature, Word word) {
    return rows.get(WordFeatures.key(feature, word, dictionary, supertags));
  }

  private float[][] lexicalProduct(Word word) {
    float[] sum = new float[embeddings.columns()];
    for (int feature = 0; feature < WordFeatures.LEXICAL; feature++) {
      int row = row(feature, word);
      if (row != Index.ABSENT) {
        embeddings.addRow(row, sum);
      }
    }
    return product(sum, true);
  }

  private float[][] product(float[] embedding, boolean withBias) {
    float[][] product = new float[Network.DIRECTIONS][];
    for (Lstm lstm : layer) {
      float[] gates = withBias ? lstm.bias().clone() : new float[lstm.bias().length];
      lstm.input().addProducts(new float[][] {embedding}, new float[][] {gates}, 1);
      product[lstm.direction()] = gates;
    }
    return product;
  }
}
