package org.cuteforce.chunk.internal;

/** What the chunker's features are made of. L1 is the word to the left, R1 the one to the right. */
public enum ChunkAtom {
  /** Always the same. */
  BIAS,
  WORD,
  L1_WORD,
  L2_WORD,
  R1_WORD,
  R2_WORD,
  POS,
  L1_POS,
  L2_POS,
  R1_POS,
  R2_POS,
  R3_POS,
  PATTERN,
  L1_PATTERN,
  R1_PATTERN,
  SUFFIX2,
  SUFFIX3,
  PREFIX4,
  L1_SUFFIX2,
  R1_SUFFIX2,
  /** The POS tag of the nearest word to the right that is not part of a simple noun phrase. */
  AFTER_NOUNS,
  /** The label of the word to the left. This atom and those below depend on the search's path. */
  LABEL,
  /** The POS tag of the first word of the chunk that holds the word to the left. */
  FIRST_POS,
  /** The type of the chunk before that one; for a word outside chunks, its POS tag. */
  BEFORE
}
