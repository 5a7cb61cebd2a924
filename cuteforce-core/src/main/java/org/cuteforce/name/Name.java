package org.cuteforce.name;

/**
 * The name of a person, an organization, a place or something else. Immutable.
 *
 * @param first the index of its first token
 * @param end the index of the token after its last
 * @param type {@code person}, {@code organization}, {@code location}, {@code other}, or a label
 *     that the model was trained with
 */
public record Name(int first, int end, String type) {

  /** Checks that the name holds a token. */
  public Name {
    if (first < 0 || end <= first) {
      throw new IllegalArgumentException("not a run of tokens: from " + first + " to " + end);
    }
  }
}
