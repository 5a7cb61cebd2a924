package org.cuteforce.overlay.internal.atn;

import org.jspecify.annotations.Nullable;

/**
 * An arc of a grammar network.
 *
 * @param index its number in the grammar
 * @param label what it takes and as what, as it was written
 * @param callee the network that it calls, if it does
 * @param chunk the type of the chunk that it takes; with no callee and no type it takes a word
 * @param function the syntactic function of what it takes
 * @param functionBit that function in a bit set
 * @param wrap if not empty, the children so far become one constituent with this function
 * @param before must hold before the reference is looked for
 * @param after must hold of the reference
 */
public record Arc(
    int index,
    String label,
    @Nullable Network callee,
    String chunk,
    String function,
    long functionBit,
    String wrap,
    Condition before,
    Condition after,
    Preferences preferences,
    State target) {
  /** The function of a constituent's head, which has the lowest bit. */
  public static final String HEAD = "HEAD";

  /** The function of a conjunct after the first. */
  public static final String CONJUNCT = "CONJ";

  public boolean takesHead() {
    return functionBit == 1;
  }
}
