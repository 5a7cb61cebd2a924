package org.cuteforce.encoder.internal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.model.internal.Index;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Network;
import org.cuteforce.network.internal.Tensor;
import org.jspecify.annotations.Nullable;

/**
 * The sum of the rows of each word's features. Most features follow from the form, so their sum for
 * a common one is computed once, when it is first needed. Thread-safe.
 */
final class Embeddings {
  /** Forms are kept if they are among so many of the commonest features. */
  private static final int COMMON = 30_000;

  /** The most rows that {@link #embed} adds. */
  static final int TERMS = 1 + WordFeatures.COUNT - WordFeatures.LEXICAL;

  private final Index rows;
  private final Tensor table;
  private final Dictionary dictionary;
  private final Supertags supertags;
  private final Kernels kernels;
  private final AtomicReferenceArray<float @Nullable []> sums;

  Embeddings(Network network, Dictionary dictionary, Supertags supertags, Kernels kernels) {
    this.dictionary = dictionary;
    this.supertags = supertags;
    this.kernels = kernels;
    rows = network.words();
    table = network.get(Network.WORDS);
    sums = new AtomicReferenceArray<>(Math.min(COMMON, table.rows()));
  }

  int width() {
    return table.columns();
  }

  /** Returns a new vector. It takes scratch memory for so many {@link #TERMS}. */
  float[] embed(Word word, float[][] terms) {
    int count = 0;
    terms[count++] = term(row(WordFeatures.FORM, word), word, true);
    for (int feature = WordFeatures.LEXICAL; feature < WordFeatures.COUNT; feature++) {
      int row = row(feature, word);
      if (row != Index.ABSENT) {
        terms[count++] = term(row, word, false);
      }
    }
    float[] sum = new float[width()];
    kernels.sum(terms, count, Float.NEGATIVE_INFINITY, sum);
    return sum;
  }

  private float[] term(int row, Word word, boolean lexical) {
    boolean kept = row != Index.ABSENT && row < sums.length();
    float[] term = kept ? sums.get(row) : null;
    if (term == null) {
      term = lexical ? lexicalSum(word) : table.row(row);
      if (kept) {
        sums.set(row, term);
      }
    }
    return term;
  }

  private int row(int feature, Word word) {
    return rows.get(WordFeatures.key(feature, word, dictionary, supertags));
  }

  private float[] lexicalSum(Word word) {
    float[] sum = new float[width()];
    for (int feature = 0; feature < WordFeatures.LEXICAL; feature++) {
      int row = row(feature, word);
      if (row != Index.ABSENT) {
        table.addRow(row, sum);
      }
    }
    return sum;
  }
}
