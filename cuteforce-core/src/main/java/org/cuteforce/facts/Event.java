package org.cuteforce.facts;

import org.jspecify.annotations.Nullable;

/**
 * What a content word says happened or is so. Its arguments are {@link Fact}s. Immutable.
 *
 * @param number its number, from 1
 * @param lemma the predicate's lemma, with its prefix and its particle, such as <i>turn off</i>
 * @param sense the predicate as the grammar names it, such as {@code _turn_v_off}
 * @param word the predicate's word
 * @param holds whether its source says that it happened
 * @param cue the words that decide that, in small letters; empty for a plain statement
 * @param source the phrase for who says so; null for the author
 * @param tense the tense of its clause
 */
public record Event(
    int number,
    String lemma,
    String sense,
    Span word,
    Holds holds,
    String cue,
    @Nullable Span source,
    Tense tense) {
  /** Returns this event as it is numbered after so many others. */
  public Event after(int events) {
    return new Event(number + events, lemma, sense, word, holds, cue, source, tense);
  }

  /** Returns such as {@code sell [open: may not]}. */
  @Override
  public String toString() {
    return lemma + status(holds, cue);
  }

  /** Returns what sets a row of this event apart from the author's plain statement. */
  String status(Holds own, String words) {
    if (own == Holds.YES && words.isEmpty() && source == null) {
      return "";
    }
    return " ["
        + own
        + (words.isEmpty() ? "" : ": " + words)
        + (source == null ? "" : ", says " + source)
        + "]";
  }
}
