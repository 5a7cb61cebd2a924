package org.cuteforce.lexicon.internal;

/**
 * One way to read a lexical item.
 *
 * @param tag the lexical type with its lexical rules, as an index into {@link Supertags}
 * @param entry the lexical entry
 * @param penalty how far it fell behind the supertagger's best, from 0 to {@link #MAX_PENALTY}
 */
public record Reading(int tag, String entry, int penalty) {
  /** The penalty of a reading that the supertagger all but rules out. */
  public static final int MAX_PENALTY = 15;

  /** The most readings that a word hands to the parser. */
  public static final int MAX_COUNT = 6;

  /** The most that it has when the parser has found no tree, and asks for more. */
  public static final int MAX_RETRY_COUNT = MAX_COUNT + 3;
}
