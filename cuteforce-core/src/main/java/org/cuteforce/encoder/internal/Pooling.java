package org.cuteforce.encoder.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;

/**
 * Makes a lexical item's vector of its tokens': the half that has read from the left is the last
 * token's, and the other half the first one's.
 */
public final class Pooling {
  /** Only spans that a caller brings can cover more tokens than this, for one stretch of items. */
  private static final int MOST_TOKENS = 8 * Words.STRETCH;

  private Pooling() {}

  /** Returns the tokens to read for some items: all of a sentence, unless it is a long one. */
  static List<Word> tokensOf(List<Word> items) {
    List<Word> tokens = items.get(0).tokens;
    if (tokens.size() <= Words.STRETCH) {
      return tokens.isEmpty() ? items : tokens;
    }
    int found =
        Collections.binarySearch(tokens, items.get(0), Comparator.comparingInt(word -> word.begin));
    int first = found >= 0 ? found : Math.max(0, -found - 2);
    int end = last(tokens, first, items.get(items.size() - 1)) + 1;
    return tokens.subList(first, Math.min(end, first + MOST_TOKENS));
  }

  /** Returns the first token of an item, which is not before a given one. */
  public static int first(List<Word> tokens, int from, Word item) {
    int token = from;
    while (token + 1 < tokens.size() && tokens.get(token).end <= item.begin) {
      token++;
    }
    return token;
  }

  /** Returns the last token of an item, given its first. */
  public static int last(List<Word> tokens, int first, Word item) {
    int token = first;
    while (token + 1 < tokens.size() && tokens.get(token + 1).begin < item.end) {
      token++;
    }
    return token;
  }

  static float[][] of(List<Word> items, List<Word> tokens, float[][] vectors) {
    float[][] pooled = new float[items.size()][];
    for (int i = 0, first = 0; i < pooled.length; i++) {
      first = first(tokens, first, items.get(i));
      int last = last(tokens, first, items.get(i));
      pooled[i] = vectors[first];
      if (last > first) {
        pooled[i] = pooled[i].clone();
        System.arraycopy(vectors[last], 0, pooled[i], 0, pooled[i].length / 2);
      }
    }
    return pooled;
  }
}
