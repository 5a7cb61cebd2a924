package org.cuteforce.lexicon.internal;

/** The kind of a word's spelling, which decides the generic entries that it may take. */
public enum Shape {
  /** Starts with a small letter, or with one that has no case. */
  LOWER,
  /** Starts with a capital, and has small letters too. */
  CAPITALIZED,
  /** Has capitals and no small letters. */
  UPPER,
  /** Has digits and no letters. */
  NUMBER,
  /** Starts with a digit, and has letters. */
  MEASURE,
  /** Has neither letters nor digits. */
  SYMBOL
}
