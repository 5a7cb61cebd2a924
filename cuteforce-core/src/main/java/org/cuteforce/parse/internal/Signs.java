package org.cuteforce.parse.internal;

import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;

/**
 * The feature structures of one sentence, each known by a number from 0 on. A sign stays open to
 * all entries of its words that have unified so far. One worker's: not thread-safe.
 */
public interface Signs {
  /** Stands for a sign that the grammar does not license, and for no daughter. */
  int NONE = -1;

  /** Forgets all signs. */
  void clear();

  /** Returns the sign of a word, by its own entry or another of the same type; or {@link #NONE}. */
  int word(LexicalItem item, String form);

  /**
   * Returns the sign of a phrase, or {@link #NONE}.
   *
   * @param right {@link #NONE} for a unary rule
   * @param whole whether the phrase spans the sentence
   * @param settled whether to keep only the first choice of entries that unifies
   */
  int phrase(String rule, int left, int right, boolean whole, boolean settled);

  /** Returns whether a sign meets a root condition. */
  boolean isRoot(int sign);

  /** Returns the derivation of such a sign, with its root condition, entries and semantics. */
  Derivation validate(int sign, Derivation draft);
}
