package org.cuteforce.uima;

/**
 * Translates between the core's offsets, which count code points, and UIMA's, which count {@code
 * char}s. It only moves forward. Not thread-safe.
 */
final class CodePoints {
  private final String text;
  private int index;
  private long count;

  /** Starts at an index, before which {@code count} code points are taken to lie. */
  CodePoints(String text, int index, long count) {
    this.text = text;
    this.index = index;
    this.count = count;
  }

  /** Returns the index after so many code points. */
  int index(long codePoints) {
    while (count < codePoints) {
      step();
    }
    return index;
  }

  /** Returns how many code points begin before an index. */
  long count(int limit) {
    while (index < limit) {
      step();
    }
    return count;
  }

  private void step() {
    index += Character.charCount(text.codePointAt(index));
    count++;
  }
}
