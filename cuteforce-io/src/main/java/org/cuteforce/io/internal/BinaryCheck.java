package org.cuteforce.io.internal;

/**
 * Tells text from binary data. A control character here and there is no sign: each adds to a
 * suspicion that ordinary characters wear down again. Not thread-safe.
 */
public final class BinaryCheck {
  /** One random byte in twelve is a control character, and text has fewer than one in this. */
  private static final int CONTROL_WEIGHT = 40;

  /** So two zeros close together are enough. */
  private static final int ZERO_WEIGHT = 200;

  private static final int LIMIT = 300;

  private int suspicion;

  /** Takes the next character, and returns whether all this may still be text. */
  public boolean accepts(int c) {
    boolean useful = c >= ' ' || (c >= 7 && c <= '\r') || c == 0x1B;
    suspicion = Math.max(0, suspicion + (useful ? -1 : c == 0 ? ZERO_WEIGHT : CONTROL_WEIGHT));
    return suspicion <= LIMIT;
  }
}
