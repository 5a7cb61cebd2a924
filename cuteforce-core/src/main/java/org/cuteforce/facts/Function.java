package org.cuteforce.facts;

import java.util.Locale;

/** What an argument is to its event, whatever its role in the grammar. */
public enum Function {
  /** Who acts: PropBank's ARG0. */
  AGENT,
  /** What is acted on, moves or is described: PropBank's ARG1. */
  THEME,
  /** A further party, such as a receiver: PropBank's higher numbers. */
  PARTICIPANT,
  /** When, how long or how often. */
  TIME,
  /** Where. */
  PLACE,
  /** How. */
  MANNER,
  /** Why, or what for. */
  REASON,
  /** None of these. */
  OTHER;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** Returns the name in small letters, as a table has it. */
  @Override
  public String toString() {
    return label;
  }
}
