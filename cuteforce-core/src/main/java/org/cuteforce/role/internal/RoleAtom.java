package org.cuteforce.role.internal;

/**
 * What the model knows of a fact. {@code P} is its predicate, and {@code H} the head of its
 * argument. Stored models name these, so a meaning never changes.
 */
public enum RoleAtom {
  BIAS,
  ROLE,
  /** The group of prepositions and conjunctions that the role is in, or else the role. */
  LINK,
  /** Whether the role is a numbered one, and which of those the event has. */
  NUMBERED,
  FRAME,
  P_LEMMA,
  P_SENSE,
  /** The part of speech in the sense. */
  P_CATEGORY,
  /** The POS tagger's tag, the lexical type, the lexical rules, and WordNet's class. */
  P_TAG,
  P_TYPE,
  P_RULES,
  P_CLASS,
  H_LEMMA,
  H_TAG,
  H_TYPE,
  H_CLASS,
  /** An abstract predicate, such as that of a month or a name, or else the part of speech. */
  H_KIND,
  /** The first word of the phrase, and its length. */
  FIRST,
  LENGTH,
  /** The word before the phrase and its predicate, which tells the senses of a preposition. */
  BEFORE,
  BEFORE_SENSE,
  AFTER_TAG,
  /** The way from the predicate to the head, and the commas and the verbs on it. */
  SIDE,
  DISTANCE,
  COMMAS,
  VERBS,
  /** The rule that joins the two in the derivation, and whether each heads its daughter. */
  JOINT,
  HEADS,
  /** How many trees the derivation has, and how many tokens the sentence. */
  FRAGMENTS,
  SIZE,
  /** The share of the words on whose part of speech the tagger and the parser differ. */
  DISCORD
}
