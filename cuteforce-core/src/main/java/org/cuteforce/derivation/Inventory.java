package org.cuteforce.derivation;

import java.util.Optional;

/**
 * What a grammar says about the names in a derivation, where the derivation leaves it out.
 * Implementations are thread-safe.
 */
public interface Inventory {
  /** Returns the lexical type of an entry, if the lexicon has the entry. */
  Optional<String> typeOf(String entry);

  /** Returns the head daughter of a binary construction: 0 for the left, 1 for the right. */
  int headOf(String rule);
}
