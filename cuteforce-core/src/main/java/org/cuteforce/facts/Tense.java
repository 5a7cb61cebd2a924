package org.cuteforce.facts;

import java.util.Locale;

/** The tense of an event's clause. */
public enum Tense {
  /** As in <i>left</i>, <i>was leaving</i>, <i>has left</i> and <i>had left</i>. */
  PAST,
  /** As in <i>leaves</i> and <i>is leaving</i>. */
  PRESENT,
  /** As in <i>will leave</i> and <i>is going to leave</i>. */
  FUTURE,
  /** Of an infinitive, a command, a noun, or an adjective before its noun. */
  NONE;

  private final String label = name().equals("NONE") ? "" : name().toLowerCase(Locale.ROOT);

  /** Returns the name in small letters, or nothing for {@link #NONE}, as a table has it. */
  @Override
  public String toString() {
    return label;
  }
}
