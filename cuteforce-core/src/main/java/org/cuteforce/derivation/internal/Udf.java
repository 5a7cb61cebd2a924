package org.cuteforce.derivation.internal;

/** What the reader and the writer of UDF agree on, beyond the notation of [incr tsdb()]. */
public final class Udf {
  /**
   * How the first token structure of a validated derivation ends. The notation has no field for
   * this, and a token structure is the one part that other readers take as free text.
   */
  public static final String VALIDATED_END = "+VALIDATED + ]";

  private Udf() {}
}
