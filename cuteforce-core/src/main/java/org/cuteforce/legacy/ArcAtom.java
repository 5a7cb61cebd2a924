package org.cuteforce.legacy;

/**
 * What the dependency parser knows of a state. {@code S0} to {@code S2} are the stack's trees from
 * the top, and {@code B0} to {@code B2} the next tokens. {@code W} is a word, {@code T} its pair of
 * tags, {@code U} its universal tag, and {@code Y} its lexical type. Stored models name these.
 */
enum ArcAtom {
  BIAS,
  TRUST,
  S0W,
  S0T,
  S0U,
  S0Y,
  S1W,
  S1T,
  S1U,
  S1Y,
  S2W,
  S2T,
  B0W,
  B0T,
  B0U,
  B1W,
  B1T,
  B2T,
  /** The outermost dependents on the left and on the right, and the second on the left. */
  S0LT,
  S0LW,
  S0L2T,
  S0RT,
  S0RW,
  S1LT,
  S1LW,
  S1RT,
  S1RW,
  S1R2T,
  /** The tokens on either side of the border between the two top trees. */
  EDGE_LEFT,
  EDGE_RIGHT,
  DISTANCE,
  S0_COUNT,
  S1_COUNT,
  S0_SHAPE,
  S1_SHAPE,
  B0_SHAPE,
  S0_ROLE,
  S1_ROLE,
  /** Where the guide has the head of each, and by which link. */
  S0_GUIDE,
  S1_GUIDE,
  B0_GUIDE,
  S0_LINK,
  S1_LINK,
  B0_LINK,
  /** Whether the guide has more dependents for the top tree, among the tokens to come. */
  S0_WAITS,
  /** How the two top words stand to each other in the derivation itself. */
  OWN
}
