package org.cuteforce.entity;

import java.util.Locale;
import org.cuteforce.facts.Span;

/**
 * Some words that stand for an entity. Immutable.
 *
 * @param entity the entity's number in the document, from 1
 * @param kind what sort of words they are
 * @param type {@code person}, {@code organization}, {@code location}, {@code other} or a model's
 *     own type of name; for a value {@code date}, {@code time}, {@code duration}, {@code money},
 *     {@code percent} or {@code quantity}
 * @param sentence the number of its sentence, as in that sentence's place
 * @param span the words
 * @param head the main one of them; all of a name or a value
 * @param name the entity's fullest name up to the end of this sentence, or else its first
 *     description; empty if it has only had pronouns
 * @param confidence how likely it is that the words stand for what {@code name} does, from 0 to 1
 */
public record Mention(
    int entity,
    Kind kind,
    String type,
    long sentence,
    Span span,
    Span head,
    String name,
    double confidence) {
  /** The confidence from which a name is given as the referent. */
  public static final double SURE = 0.7;

  /** The sorts of mention. */
  public enum Kind {
    /** Such as <i>Acme Corp</i>. */
    NAME,
    /** A date, a time or an amount. */
    VALUE,
    /** Such as <i>the mill</i>. */
    NOUN,
    /** Such as <i>she</i>, <i>its</i> or <i>this</i>. */
    PRONOUN;

    /** Returns its name in small letters, as in the tables. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns the words as they are written. */
  public String text() {
    return span.text();
  }

  /** Returns the {@link #name}, or nothing where the model is unsure. */
  public String referent() {
    return confidence >= SURE ? name : "";
  }

  /** Returns the words. */
  @Override
  public String toString() {
    return text();
  }
}
