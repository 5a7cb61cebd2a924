package org.cuteforce.chunk;

/**
 * A base phrase: a run of tokens that holds no other chunk. Immutable.
 *
 * @param type the category, such as {@code NP}, {@code VP} or {@code PP}
 * @param from the index in the sentence of the first token
 * @param to the index after that of the last token
 */
public record Chunk(String type, int from, int to) {

  /** Checks that the chunk holds a token. */
  public Chunk {
    if (from < 0 || to <= from) {
      throw new IllegalArgumentException("not a run of tokens: from " + from + " to " + to);
    }
  }
}
