package org.cuteforce.layer;

/**
 * Where a sentence came from. Immutable.
 *
 * @param document its document's name, such as that of a file as it was given; {@code -} for none
 * @param sentence its number in the document, from 1; if each line is a sentence, the line's
 * @param first whether the document begins with it
 * @param follows whether it may refer back to the sentence before it. The first does not, nor does
 *     a line that is read by itself
 * @param serial its number among the sentences with a token in one output, which may hold several
 *     documents
 */
public record Place(String document, long sentence, boolean first, boolean follows, long serial) {
  /** The name of a document that has none, such as a string or standard input. */
  public static final String UNNAMED = "-";

  /** The place of a sentence that is a document by itself. */
  public static final Place ALONE = of(UNNAMED, 1);

  /** Returns the place of a sentence in a document that has no blank ones. */
  public static Place of(String document, long sentence) {
    return new Place(document, sentence, sentence == 1, sentence != 1, sentence);
  }

  /** Returns this place with another serial number. */
  public Place withSerial(long other) {
    return new Place(document, sentence, first, follows, other);
  }

  @Override
  public String toString() {
    return document + ":" + sentence;
  }
}
