package org.cuteforce.parse.internal;

/**
 * The four transitions, each packed into an {@code int} with its rule or reading so that ranking
 * them allocates nothing.
 */
public enum Transition {
  /** Makes the passive edge active, and takes the next word in one of its readings. */
  ACTIVE,
  /** Applies a unary rule to the passive edge. */
  UNIT,
  /** Completes the top active edge with the passive edge, by a binary rule. */
  PASSIVE,
  /** Ends the parse. */
  ACCEPT;

  private static final Transition[] ALL = values();

  /** Returns this transition with a reading's rank, or a rule; {@link #ACCEPT} takes 0. */
  @SuppressWarnings("EnumOrdinal")
  public int with(int argument) {
    return argument << 2 | ordinal();
  }

  /** Returns the kind of a packed transition. */
  public static Transition kind(int transition) {
    return ALL[transition & 3];
  }

  /** Returns the reading's rank or the rule of a packed transition. */
  public static int argument(int transition) {
    return transition >> 2;
  }
}
