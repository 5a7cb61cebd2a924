package org.cuteforce.derivation;

import java.util.Locale;

/**
 * What a grammar says of a sentence. Immutable.
 *
 * @param limit the limit at which the search gave up, or at which it stopped listing the readings
 *     of a sentence that it accepted; else empty
 * @param explanation lines that say why it was refused; else empty
 */
public record Judgment(Verdict verdict, String limit, String explanation) {
  /** That of a parser without a grammar. */
  public static final Judgment NONE = new Judgment(Verdict.UNCHECKED, "", "");

  /** That of a sentence with a reading, when no limit was met. */
  public static final Judgment ACCEPTED = new Judgment(Verdict.ACCEPTED, "", "");

  /** The three answers, and the want of one. */
  public enum Verdict {
    /** A derivation unifies, and meets a root condition. */
    ACCEPTED,
    /** A complete search has ended without one. */
    REFUSED,
    /** None was found within a limit, so the grammar may have one or not. */
    GAVE_UP,
    /** No grammar was asked. */
    UNCHECKED;

    /** Returns such as {@code gave up}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** Returns what a derivation proves by itself. */
  public static Judgment of(Derivation derivation) {
    return derivation.validated() ? ACCEPTED : NONE;
  }

  /** Returns that of a search that has found nothing within a limit. */
  public static Judgment gaveUp(String limit) {
    return new Judgment(Verdict.GAVE_UP, limit, "");
  }

  /** Returns such as {@code gave up: ran out of RAM}. */
  @Override
  public String toString() {
    return verdict + (limit.isEmpty() ? "" : ": " + limit);
  }
}
