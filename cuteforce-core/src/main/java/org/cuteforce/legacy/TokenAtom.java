package org.cuteforce.legacy;

/**
 * What the classifiers know of a token. {@code L} and {@code R} are its neighbours, and {@code H}
 * is its head. Stored models name these, so a meaning never changes.
 */
enum TokenAtom {
  BIAS,
  TRUST,
  WORD,
  SHAPE,
  SUFFIX1,
  SUFFIX2,
  SUFFIX3,
  SUFFIX4,
  PREFIX,
  LENGTH,
  PREFIX3,
  /** The word with its case, and how the sentence uses capitals. */
  CASED,
  STYLE,
  /** The word classes that the treebank of derivations has for it, and for its neighbours. */
  CLASSES,
  L1_CLASSES,
  R1_CLASSES,
  R1_SUFFIX3,
  L1_SUFFIX3,
  R1_LINK,
  L1_LINK,
  /** The POS tagger's tag. */
  TAG,
  TYPE,
  FRAME,
  INFLECTION,
  UNARY,
  ROLE,
  /** How the guide attaches it, and the word and the tag that it is attached to there. */
  LINK,
  G_WORD,
  G_TAG,
  G_SIDE,
  L1_WORD,
  L2_WORD,
  R1_WORD,
  R2_WORD,
  L1_TAG,
  R1_TAG,
  R2_TAG,
  L1_SHAPE,
  R1_SHAPE,
  L1_TYPE,
  R1_TYPE,
  /** The pair of tags that this stage chose. */
  PAIR,
  L1_PAIR,
  L2_PAIR,
  R1_PAIR,
  H_WORD,
  H_PAIR,
  H_TYPE,
  H_INFLECTION,
  H_LINK,
  H_MARKER,
  H_AUXILIARY,
  H_SIDE,
  HH_PAIR,
  /** The way to its head, and whether the guide has that head too. */
  SIDE,
  DISTANCE,
  AGREES,
  /** Words among its dependents: a preposition or a conjunction, and an auxiliary. */
  MARKER,
  AUXILIARY,
  /**
   * The universal tags of its dependents, and of its sisters on its side of the head and beyond it.
   */
  DEPENDENTS,
  NEARER,
  FARTHER,
  RELATION,
  H_RELATION,
  /** The relation of the head's previous dependent. */
  PREVIOUS,
  /** The subject that it agrees with: a pronoun itself, or else its tags. */
  SUBJECT
}
