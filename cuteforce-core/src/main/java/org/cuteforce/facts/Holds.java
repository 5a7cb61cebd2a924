package org.cuteforce.facts;

import java.util.Locale;

/** Whether something happened or is so, according to its source. */
public enum Holds {
  /** The source says that it happened, or is so. */
  YES,
  /** The source says that it did not happen, or is not so. */
  NO,
  /** The source says neither: it is possible, planned, demanded, supposed or in question. */
  OPEN;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** Returns the name in small letters, as a table has it. */
  @Override
  public String toString() {
    return label;
  }
}
