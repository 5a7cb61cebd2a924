package org.cuteforce.facts;

/**
 * Some words of a sentence, as they are written. Immutable.
 *
 * @param text the words
 * @param begin the offset of the first {@code char} in the text of the sentence
 * @param end the offset after the last {@code char}
 */
public record Span(String text, int begin, int end) {
  /** Returns a part of the text of a sentence. */
  public static Span of(String sentence, int begin, int end) {
    return new Span(sentence.substring(begin, end), begin, end);
  }

  /** Returns the words. */
  @Override
  public String toString() {
    return text;
  }
}
