package org.cuteforce.format.internal;

import org.cuteforce.text.Sentence;

/** Turns {@code char} offsets in a sentence into code point offsets in its input. Immutable. */
public final class CodePointOffsets {
  private final long start;

  /** For each offset, how many surrogate pairs end before it; empty if the text has none. */
  private final int[] pairs;

  /** Indexes the surrogate pairs of a sentence. */
  public CodePointOffsets(Sentence sentence) {
    String text = sentence.text();
    start = sentence.offset();
    pairs = new int[text.codePointCount(0, text.length()) == text.length() ? 0 : text.length() + 1];
    for (int i = 2; i < pairs.length; i++) {
      boolean pair = Character.isSurrogatePair(text.charAt(i - 2), text.charAt(i - 1));
      pairs[i] = pairs[i - 1] + (pair ? 1 : 0);
    }
  }

  /** Converts an offset. */
  public long at(int offset) {
    return start + offset - (pairs.length == 0 ? 0 : pairs[offset]);
  }
}
