package org.cuteforce.facts.internal;

/** What a predication does, as far as facts are concerned. */
enum Kind {
  VERB,
  /**
   * A verb that the parser took for an adjective or a preposition, as in <i>will forward it</i>.
   */
  MISREAD_VERB,
  NOUN,
  /** An adjective or an adverb. */
  ADJECTIVE,
  /** A preposition, a subordinating conjunction or a word of degree. */
  RELATION,
  /** A coordinating conjunction. */
  CONJUNCTION,
  NEGATION,
  MODAL,
  /** A part of a word, such as <i>un-</i>. */
  PREFIX,
  /** What makes a noun phrase of a gerund. */
  NOMINALIZATION,
  /** A name, a pronoun, a number or a piece of grammar. */
  OTHER
}
