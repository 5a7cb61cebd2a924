package org.cuteforce.derivation;

/**
 * A node of a derivation. Its offsets count {@code char}s in the text of its sentence. Immutable.
 */
public sealed interface Node permits LexicalItem, Phrase {
  /** Returns the offset of the first character. */
  int begin();

  /** Returns the offset after the last character. */
  int end();
}
