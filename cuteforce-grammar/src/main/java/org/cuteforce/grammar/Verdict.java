package org.cuteforce.grammar;

import org.cuteforce.derivation.Derivation;

/** What a grammar says about a derivation. Immutable. */
public sealed interface Verdict {
  /**
   * Every rule unifies, and a root condition holds.
   *
   * @param derivation the derivation, marked as validated, with that root condition and its MRS
   */
  record Valid(Derivation derivation) implements Verdict {}

  /**
   * The first place, from the bottom up, where the derivation fails.
   *
   * @param rule the rule, lexical entry or root condition
   * @param words the words that it covers
   * @param reason what is wrong; for a failed unification, the path and the two types
   */
  record Invalid(String rule, String words, String reason) implements Verdict {}
}
