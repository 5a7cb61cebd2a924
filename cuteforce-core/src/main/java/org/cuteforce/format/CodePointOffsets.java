package org.cuteforce.format;

import org.cuteforce.text.Sentence;

/**
 * Turns {@code char} offsets in a sentence into code point offsets in its input. Takes linear time
 * over a sentence when the offsets come roughly in order. Not thread-safe.
 */
final class CodePointOffsets {
  private final String text;
  private int position;
  private long codePoints;

  CodePointOffsets(Sentence sentence) {
    text = sentence.text();
    codePoints = sentence.offset();
  }

  long at(int offset) {
    while (position < offset) {
      codePoints += startsCodePoint(position++) ? 1 : 0;
    }
    while (position > offset) {
      codePoints -= startsCodePoint(--position) ? 1 : 0;
    }
    return codePoints;
  }

  private boolean startsCodePoint(int i) {
    return !Character.isLowSurrogate(text.charAt(i))
        || i == 0
        || !Character.isHighSurrogate(text.charAt(i - 1));
  }
}
