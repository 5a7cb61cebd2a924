package org.cuteforce.parse.internal;

/**
 * What the oracle's features are made of. S0 is the passive edge, S1 to S3 are the active edges
 * from the top down, and Q0 to Q2 are the next words with the supertagger's first choice. {@link
 * Edge} explains the properties of an edge.
 */
public enum StateAtom {
  BIAS,
  S0_CAT,
  S0_KIND,
  S0_SYMBOL,
  S0_WORD,
  S0_TYPE,
  S0_INFLECTION,
  S0_PATTERN,
  S0_LEFT,
  S0_RIGHT,
  S0_FIRST,
  S0_FIRST_WORD,
  S0_LAST_WORD,
  S0_MARK,
  S0_LENGTH,
  S1_CAT,
  S1_KIND,
  S1_SYMBOL,
  S1_WORD,
  S1_TYPE,
  S1_INFLECTION,
  S1_LEFT,
  S1_LAST_WORD,
  S1_MARK,
  S2_CAT,
  S2_KIND,
  S2_WORD,
  S2_TYPE,
  S2_MARK,
  S3_KIND,
  Q0_WORD,
  Q0_TYPE,
  Q0_INFLECTION,
  Q0_POS,
  /** The lexical type of the second reading. */
  Q0_RIVAL,
  Q1_TYPE,
  Q1_INFLECTION,
  Q1_POS,
  Q2_INFLECTION
}
