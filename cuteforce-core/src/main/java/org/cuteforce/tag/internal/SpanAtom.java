package org.cuteforce.tag.internal;

/** What the item finder knows about a run of tokens that could be one lexical item. */
public enum SpanAtom {
  /** Whether the dictionary lists it, and its length in tokens. */
  KIND,
  /** The whole run. */
  FORM,
  /** The patterns of all its tokens. */
  PATTERNS,
  /** The POS tags of all its tokens. */
  TAGS,
  LIKELIEST,
  FIRST_WORD,
  SECOND_WORD,
  LAST_WORD,
  L1_WORD,
  L1_POS,
  R1_WORD,
  R1_POS,
  R1_GLUED,
  R2_POS
}
