package org.cuteforce.tag.internal;

/** What the taggers' features are made of. L1 is the word to the left, R1 the one to the right. */
public enum WordAtom {
  /** Always the same. */
  BIAS,
  WORD,
  L1_WORD,
  L2_WORD,
  R1_WORD,
  R2_WORD,
  PATTERN,
  L1_PATTERN,
  R1_PATTERN,
  SUFFIX1,
  SUFFIX2,
  SUFFIX3,
  SUFFIX4,
  L1_SUFFIX3,
  R1_SUFFIX3,
  PREFIX1,
  PREFIX2,
  PREFIX3,
  /** Whether white space is missing before the word, and after it. */
  GLUED,
  /** The word classes in the dictionary. */
  CLASSES,
  R1_CLASSES,
  R2_CLASSES,
  /** The dictionary's likeliest supertag. */
  LIKELIEST,
  R1_LIKELIEST,
  R2_LIKELIEST,
  POS,
  L1_POS,
  L2_POS,
  R1_POS,
  R2_POS,
  /** The chosen supertag's lexical type. */
  L1_TYPE,
  /** The chosen supertag's word class and lexical rules. */
  L1_INFLECTION,
  L2_INFLECTION,
  /** The nearest verb to the left. */
  VERB_WORD,
  VERB_TYPE,
  /** For the POS tagger: the tag of the nearest verb to the left, and whether that is <i>do</i>. */
  VERB_POS,
  /** The nearest noun to the left. */
  NOUN_WORD,
  /** The nearest preposition, particle, complementizer or mark within the look-ahead. */
  MARKER_WORD,
  /** The POS tag of the nearest word to the right that is not part of a simple noun phrase. */
  AFTER_NOUNS
}
