package org.cuteforce.encoder.internal;

import java.util.List;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * The vectors of the words that a scorer is at, which tells it when they change. Not thread-safe.
 */
public final class SentenceVectors {
  private final Encoder encoder;
  private List<Word> sentence = List.of();
  private int stretch;
  private float @Nullable [] last;
  private float[][] vectors = {};

  /** Takes the encoder for words that have no vectors. */
  public SentenceVectors(EncoderModel model) {
    encoder = new Encoder(model);
  }

  /**
   * Moves to the stretch from some word on, and returns whether that is another than before. A list
   * changes only word by word, and then its last word gets a new vector.
   */
  @SuppressWarnings("ReferenceEquality")
  public boolean moveTo(List<Word> words, int start) {
    float[] end = Word.at(words, words.size() - 1).vector;
    if (words == sentence && start == stretch && end == last) {
      return false;
    }
    sentence = words;
    stretch = start;
    last = end;
    vectors = encoder.vectors(words.subList(start, Math.min(words.size(), start + Words.STRETCH)));
    return true;
  }

  public float[][] vectors() {
    return vectors;
  }
}
