package org.cuteforce.encoder.internal;

import java.util.List;
import org.cuteforce.lexicon.internal.Word;

/**
 * What a network has read from a sentence: a vector for each word, or none for a sentence that is
 * read in stretches. It keeps what they were made from, so that they are never used for anything
 * else.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Encoding(EncoderModel model, List<Word> words, float[][] vectors) {
  boolean fits(EncoderModel other, List<Word> items) {
    boolean same = model == other && items.size() == vectors.length;
    for (int i = 0; same && i < items.size(); i++) {
      same =
          WordFeatures.areAlike(items.get(i), words.get(i))
              && (model.readsTokens || items.get(i).pos == words.get(i).pos);
    }
    return same;
  }
}
