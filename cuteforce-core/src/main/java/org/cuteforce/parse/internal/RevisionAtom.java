package org.cuteforce.parse.internal;

/**
 * What the optimistic backtracker knows about one way to revise a failed parse. Numbers come in
 * steps that grow with their size.
 */
public enum RevisionAtom {
  /** The pseudo-probability of the transition that was taken. */
  P,
  /** That of its replacement. */
  P2,
  /** P2 / (P + P2), as the gap between the two scores. */
  PROPORTION,
  /** How many candidates have a higher proportion. */
  PROPORTION_RANK,
  /** How many candidates before this one have a higher proportion. */
  CLOSER_BEFORE,
  /** The score of the transition that was taken. */
  SCORE,
  /** Whether the parser has backtracked in this sentence before. */
  REVISED,
  /** The transition that was taken, and its kind. */
  TAKEN,
  TAKEN_KIND,
  /** The replacement, and its kind. */
  OTHER,
  OTHER_KIND,
  /** For two readings of a word: which parts of their supertags differ. */
  READING_CHANGE,
  /** The transitions around it. */
  BEFORE,
  AFTER,
  /** Its place among the candidates, how many follow it, and its place in tenths. */
  NUMBER,
  REMAINING,
  RELATIVE,
  /** The lowest score among the next few transitions. */
  NEXT_LOW,
  /** The transitions from here to the lowest score of all; negative if that came before. */
  TO_LOWEST,
  /** The words from here to the nearest start of an edge that was left on the stack. */
  TO_STUCK,
  /** How many edges of the failed stack start later. */
  STUCK_AFTER,
  /** The categories of the passive and of the active edge, where the transition was taken. */
  HEAD,
  LEFT,
  /** The lexical type of the next word there, and of the word before it. */
  NEXT_TYPE,
  LAST_TYPE,
  /** The categories of the passive and of the active edge at the failure. */
  FAILED_HEAD,
  FAILED_LEFT,
  /** The lexical type and the POS tag of the last word read before the failure. */
  FAILED_TYPE,
  FAILED_POS,
  /** The number of edges on the stack at the failure. */
  FAILED_DEPTH
}
