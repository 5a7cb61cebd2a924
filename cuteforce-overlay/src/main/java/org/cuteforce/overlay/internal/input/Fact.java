package org.cuteforce.overlay.internal.input;

/** What is known of a word besides its spelling, its tags and its chunk. */
public enum Fact {
  /** The stand-in before the first word. */
  BEGINNING,
  /** The stand-in after the last word. It comes after the closing punctuation. */
  END,
  AFTER_COMMA,
  AFTER_SEMICOLON,
  AFTER_COLON,
  AFTER_DASH,
  /** After a period, an exclamation mark or an ellipsis. */
  AFTER_STOP,
  AFTER_QUESTION_MARK,
  AFTER_OPENING_BRACKET,
  AFTER_CLOSING_BRACKET,
  AFTER_OPENING_QUOTE,
  AFTER_CLOSING_QUOTE,
  CAPITALIZED,
  /** The POS tagger chose this reading. */
  TAGGED,
  /** The supertagger's best lexical type implies this reading. */
  SUPERTAGGED,
  STARTS_CHUNK,
  ENDS_CHUNK,
  /** A conjunction from here on is followed by a noun phrase. */
  MAY_JOIN_NOUNS,
  /** A conjunction from here on is followed by a verb. */
  MAY_JOIN_VERBS,
  /** A conjunction from here on is followed by a possible subject and a finite verb. */
  MAY_JOIN_CLAUSES,
  /** A conjunction from here on is followed by a preposition, an adjective or an adverb. */
  MAY_JOIN_MODIFIERS,
  /** The word lies in a list of noun phrases that ends with a conjunction. */
  APPOSITIVE_BARRED;

  /** Returns this fact's bit in {@link Word#facts}. */
  @SuppressWarnings("EnumOrdinal") // A bit set that is never stored.
  public long bit() {
    return 1L << ordinal();
  }
}
