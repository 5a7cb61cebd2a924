package org.cuteforce.overlay.internal.atn;

/** How much of a reference a condition needs. Each scope includes those before it. */
public enum Scope {
  /** Only where it starts, so the condition can be checked before a network is called. */
  START,
  /** Its head, which is taken to be the same for all its lengths. */
  HEAD,
  /** Where it ends, or what it holds. */
  LENGTH;

  /** Returns the wider of two scopes. */
  public Scope and(Scope other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
