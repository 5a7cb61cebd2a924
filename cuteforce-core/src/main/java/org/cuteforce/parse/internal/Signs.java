package org.cuteforce.parse.internal;

import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.lexicon.internal.Entries;

/**
 * The feature structures of one sentence, each known by a number from 0 on. A sign stays open to
 * all entries of its words that have unified so far. One worker's: not thread-safe.
 */
public interface Signs extends CompleteSearch {
  /** Stands for a sign that the grammar does not license, and for no daughter. */
  int NONE = -1;

  /** Forgets all signs. */
  void clear();

  /** Returns whether the sentence has used up the memory, so that nothing more is licensed. */
  boolean isFull();

  /** Returns the grammar's lexicon. */
  Entries entries();

  /**
   * Returns the sign of a word, by its own entry or another of the same type; or {@link #NONE}.
   *
   * @param initial whether no {@link Entries#isWord word} precedes it
   */
  int word(LexicalItem item, String form, boolean initial);

  /** Returns the number of a rule, or {@link #NONE}. */
  int rule(String name);

  /**
   * Returns the sign of a phrase, or {@link #NONE}.
   *
   * @param right {@link #NONE} for a unary rule
   * @param whole whether the phrase spans the sentence
   * @param settled whether to keep only the first choice of entries that unifies
   */
  int phrase(int rule, int left, int right, boolean whole, boolean settled);

  /** Returns false only if {@link #phrase} would give none, and takes far less time. */
  boolean mayApply(int rule, int left, int right);

  /** Returns whether two signs are likely to combine in the same ways. */
  boolean areAlike(int one, int other);

  /** Returns whether a sign meets a root condition, and has each of its idioms whole. */
  boolean isRoot(int sign);

  /** Returns the derivation of such a sign, with its root condition, entries and semantics. */
  Derivation validate(int sign, Derivation draft);
}
