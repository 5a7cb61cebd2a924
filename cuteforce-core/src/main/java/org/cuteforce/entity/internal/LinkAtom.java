package org.cuteforce.entity.internal;

/**
 * What the model knows of a link. {@code M} is the mention, {@code E} the entity that it may stand
 * for, {@code L} that entity's last mention, and {@code A} the one whose words are most like the
 * mention's. Stored models name these, so a meaning never changes.
 */
public enum LinkAtom {
  /** The kind of a mention, with its pronoun, or with whether it is definite. */
  M_SORT,
  M_FORM,
  M_KEY,
  M_DETERMINER,
  M_TYPE,
  M_FIELD,
  M_TRAITS,
  M_PLURAL,
  M_GENDER,
  M_LENGTH,
  M_ROLE,
  M_CLAUSE,
  M_VERB,
  M_FRAME,
  M_PREPOSITION,
  M_BEFORE,
  M_AFTER,
  M_TAGS,
  M_RANK,
  M_QUOTED,
  M_SPEAKS,
  /** How often people rather than things stand where it does. */
  M_ANIMACY,
  /** How many sentences came before, and how many entities it may stand for. */
  M_SENTENCE,
  M_CANDIDATES,
  /** Whether its sentence opens a paragraph. */
  M_PARAGRAPH,
  E_SORT,
  E_TYPE,
  E_FIELD,
  E_TRAITS,
  E_PLURAL,
  E_GENDER,
  E_LENGTH,
  E_PRONOUNS,
  E_SIZE,
  E_SALIENCE,
  /** Whether the text began with it. */
  E_EARLY,
  /** Its place among the candidates by recency, and among those that agree with the mention. */
  E_RANK,
  E_AGREEING_RANK,
  /** How many agreeing candidates are more salient. */
  E_SALIENT_RANK,
  /** Whether it speaks the quotation, or spoke lately. */
  E_TURN,
  /** How many sentences ago it was a subject, and how deep that was. */
  E_SUBJECT,
  E_SUBJECT_DEPTH,
  /**
   * Whether it is the subject of the mention's clause, and whether it has had the mention's verb.
   */
  E_LOCAL,
  E_VERB,
  /** How likely it is that its last mention belongs to it. */
  E_TRUST,
  L_SORT,
  L_FORM,
  L_ROLE,
  L_CLAUSE,
  L_PREPOSITION,
  L_DEPTH,
  L_RANK,
  L_SPEAKS,
  L_VERB,
  L_AFTER,
  /** From the last mention: how far it is, and how the two stand in the tree and to quotations. */
  SENTENCES,
  MENTIONS,
  SYNTAX,
  QUOTES,
  SAME_VERB,
  SAME_PARAGRAPH,
  /** From the last mention by the same pronoun, and from the last by <i>you</i> for <i>I</i>. */
  SAME_SENTENCES,
  SAME_QUOTES,
  OTHER_SENTENCES,
  OTHER_QUOTES,
  A_SORT,
  A_KEY,
  A_DETERMINER,
  A_ROLE,
  A_ANIMACY,
  A_SENTENCES,
  /** How alike the words are, and the best of that among all candidates. */
  MATCH,
  BEST_MATCH,
  /** How many more recent candidates match as well. */
  MATCH_RANK,
  /** Whether each has words that the other lacks. */
  EXTRA_WORDS,
  SAME_NUMBER,
  OWNERS,
  KINSHIP
}
